#pragma once

#include "generators/family.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QDoubleSpinBox;
class QLabel;
class QSpinBox;

namespace matchstep {

class GraphPreview;
class Opener;

/// Chooses a family, a size and a seed, with a preview.
class GenerateDialog : public QDialog {
    Q_OBJECT

public:
    GenerateDialog(Opener& opener, QWidget* parent);

private:
    [[nodiscard]] const Family& family() const;
    [[nodiscard]] FamilyOptions options() const;
    void refresh();
    void describePreview();

    QComboBox* family_;
    QSpinBox* size_;
    QSpinBox* seed_;
    QDoubleSpinBox* density_;
    QLabel* point_;
    QLabel* summary_;
    GraphPreview* preview_;
    QDialogButtonBox* buttons_;
};

} // namespace matchstep
