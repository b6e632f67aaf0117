#pragma once

#include <QTextBrowser>

namespace matchstep {

/// Shows the Markdown pages that are compiled in.
class ManualPage : public QTextBrowser {
    Q_OBJECT

public:
    explicit ManualPage(QWidget* parent = nullptr);

    /// A file name in docs/, and the anchor of one of its headings or nothing.
    void showFile(const QString& file, const QString& anchor);
    /// Selects the next place that holds the text. If there is none, it goes back to the start and returns false.
    bool findNext(const QString& text);

private:
    void typeset();
    void scrollToHeading(const QString& anchor);
};

} // namespace matchstep
