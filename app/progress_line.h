#pragma once

#include <QString>

namespace matchstep {

/// One line of standard error that rewrites itself, and is gone at the end. Silent unless that is a terminal.
class ProgressLine {
public:
    explicit ProgressLine(std::size_t total);
    ~ProgressLine();
    Q_DISABLE_COPY_MOVE(ProgressLine)

    /// One more run is done.
    void advance();

private:
    void show();
    void replaceWith(const QString& text);

    std::size_t total_;
    std::size_t done_ = 0;
    qsizetype shownLength_ = 0;
    bool onTerminal_;
};

} // namespace matchstep
