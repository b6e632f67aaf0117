#include "window/status_line.h"

#include "panes/report_pane.h"

#include <QTextDocument>

namespace matchstep {

StatusLine::StatusLine(QWidget* parent) : QLabel(parent) {
    setObjectName("hint");
    setTextFormat(Qt::RichText);
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setContentsMargins(0, 0, 12, 0);
    connect(this, &QLabel::linkActivated, this, [this] { Q_EMIT stepChosen(step_); });
}

void StatusLine::say(const QString& text, std::size_t step) {
    message_ = text;
    step_ = step;
    const QString link = step == 0 ? QString() : tr("step %L1").arg(step);
    const int room = contentsRect().width() - fontMetrics().horizontalAdvance(link) - 12;
    const QString shown = fontMetrics().elidedText(text.simplified(), Qt::ElideRight, room).toHtmlEscaped();
    setTextInteractionFlags(step == 0 ? Qt::NoTextInteraction
                                      : Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    setFocusPolicy(step == 0 ? Qt::NoFocus : Qt::TabFocus);
    setAccessibleName(text);
    setText(step == 0 ? shown : shown + ' ' + stepLink(step, link));
    setToolTip(text.isEmpty() ? QString() : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal));
}

void StatusLine::resizeEvent(QResizeEvent* /*event*/) {
    say(message_, step_);
}

} // namespace matchstep
