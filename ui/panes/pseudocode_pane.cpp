#include "panes/pseudocode_pane.h"

#include <QMouseEvent>

namespace matchstep {

PseudocodePane::PseudocodePane(Player& player, QWidget* parent) : SceneWidget(parent), player_(player) {
    setAccessibleName(tr("Pseudocode"));
    setToolTip(tr("Click a line to set or clear a breakpoint"));
    setFocusPolicy(Qt::TabFocus);
    connect(&player, &Player::moved, this, &PseudocodePane::invalidate);
    connect(&player, &Player::settingsChanged, this, &PseudocodePane::invalidate);
}

Scene PseudocodePane::compose() {
    const PseudocodeLayout layout = lines();

    return layout.draw(player_.breakpoints(), pointedLine_);
}

QString PseudocodePane::spoken() {
    const PseudocodeLayout layout = lines();
    return layout.lines().value(layout.litLine()).trimmed();
}

void PseudocodePane::pointAt(int line) {
    if (std::exchange(pointedLine_, line) != line) {
        setAccessibleDescription(lines().lines().value(line).trimmed());
        invalidate();
    }
}

void PseudocodePane::toggleBreakpoint(int line) {
    if (line != noLine && line < lines().lines().size()) {
        Breakpoints breakpoints = player_.breakpoints();
        toggle(breakpoints.lines, {player_.playback().script(player_.state()).id, line});
        Q_EMIT breakpointsEdited(breakpoints);
    }
}

void PseudocodePane::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        toggleBreakpoint(lines().lineAt(event->position()));
    }
}

void PseudocodePane::mouseMoveEvent(QMouseEvent* event) {
    pointAt(lines().lineAt(event->position()));
}

void PseudocodePane::keyPressEvent(QKeyEvent* event) {
    const int last = static_cast<int>(lines().lines().size()) - 1;
    switch (event->key()) {
    case Qt::Key_Up: pointAt(std::clamp(pointedLine_ - 1, 0, last)); break;
    case Qt::Key_Down: pointAt(std::clamp(pointedLine_ + 1, 0, last)); break;
    case Qt::Key_Return:
    case Qt::Key_Enter: toggleBreakpoint(pointedLine_); break;
    default: SceneWidget::keyPressEvent(event);
    }
}

void PseudocodePane::leaveEvent(QEvent* /*event*/) {
    pointAt(noLine);
}

void PseudocodePane::focusInEvent(QFocusEvent* /*event*/) {
    pointAt(std::max(lines().litLine(), 0));
}

void PseudocodePane::focusOutEvent(QFocusEvent* /*event*/) {
    pointAt(noLine);
}

} // namespace matchstep
