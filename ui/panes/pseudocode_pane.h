#pragma once

#include "canvas/scene_widget.h"
#include "model/player.h"
#include "views/pseudocode.h"

namespace matchstep {

/// A click on a line, or Enter on it, sets or clears a breakpoint there.
class PseudocodePane : public SceneWidget {
    Q_OBJECT

public:
    explicit PseudocodePane(Player& player, QWidget* parent = nullptr);

    [[nodiscard]] PseudocodeLayout lines() const { return {player_.playback(), player_.state(), size()}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {240, 60}; }

    /// The line that is lit.
    [[nodiscard]] QString spoken() override;

Q_SIGNALS:
    void breakpointsEdited(const matchstep::Breakpoints& breakpoints);

protected:
    [[nodiscard]] Scene compose() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void pointAt(int line);
    void toggleBreakpoint(int line);

    Player& player_;
    int pointedLine_ = noLine;
};

} // namespace matchstep
