#pragma once

#include "export/export_job.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QSpinBox;

namespace matchstep {

/// The choices of an export. It shows only those that the chosen format has a use for.
class ExportForm : public QWidget {
    Q_OBJECT

public:
    explicit ExportForm(ExportJob job, QWidget* parent = nullptr);

    [[nodiscard]] ExportJob job() const;
    /// For a file dialog; it ends in "(*.ext)".
    [[nodiscard]] QString filter() const;

Q_SIGNALS:
    void changed();

private:
    void showWhatApplies();

    ExportJob base_;
    QFormLayout* form_;
    QComboBox* format_;
    QComboBox* view_;
    QSpinBox* step_;
    QSpinBox* first_;
    QSpinBox* last_;
    QComboBox* grain_;
    QComboBox* theme_;
    QSpinBox* width_;
    QSpinBox* height_;
    QSpinBox* seed_;
    QCheckBox* background_;
    QCheckBox* sentence_;
    QCheckBox* pseudocode_;
    QCheckBox* structures_;
};

} // namespace matchstep
