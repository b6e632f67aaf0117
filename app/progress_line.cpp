#include "progress_line.h"

#include "app_text.h"

#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace matchstep {

ProgressLine::ProgressLine(std::size_t total) : total_(total), onTerminal_(isatty(fileno(stderr)) != 0) {
    show();
}

ProgressLine::~ProgressLine() {
    replaceWith({});
}

void ProgressLine::advance() {
    ++done_;
    show();
}

void ProgressLine::show() {
    replaceWith(AppText::tr("Measuring: %1 of %2 runs done").arg(done_).arg(total_));
}

void ProgressLine::replaceWith(const QString& text) {
    if (onTerminal_) {
        std::fputs((text.leftJustified(shownLength_) + '\r').toUtf8().constData(), stderr);
        std::fflush(stderr);
        shownLength_ = text.size();
    }
}

} // namespace matchstep
