#pragma once

#include "canvas/scene_widget.h"
#include "model/player.h"
#include "model/viewpoint.h"

namespace matchstep {

/// The live data structures. The wheel turns the pages of those that are too long for a row.
class StructurePane : public SceneWidget {
    Q_OBJECT

public:
    StructurePane(Player& player, Viewpoint& viewpoint, QWidget* parent = nullptr);

    [[nodiscard]] QSize minimumSizeHint() const override { return {240, 60}; }

protected:
    [[nodiscard]] Scene compose() override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void turnPages(int turn);

    Player& player_;
    Viewpoint& viewpoint_;
    int pagesTurned_ = 0;
};

} // namespace matchstep
