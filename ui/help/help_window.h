#pragma once

#include <QDialog>

class QLabel;
class QLineEdit;
class QListWidget;

namespace matchstep {

class ManualPage;

/// The manual, the glossary and the keys, beside the main window. It needs no file and no network.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    static constexpr const char* keysPage = "keys";

    /// `keys` is that page, as HTML.
    HelpWindow(QString keys, QWidget* parent);

    /// A file name in docs/, with or without #anchor, or `keysPage`.
    void showPage(const QString& link);

private:
    /// Goes on to the following pages where this one has no more.
    void findNext();

    QString keys_;
    QListWidget* contents_;
    QLineEdit* search_;
    QLabel* remark_;
    ManualPage* page_;
};

} // namespace matchstep
