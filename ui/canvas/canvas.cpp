#include "canvas/canvas.h"

#include <QMouseEvent>

#include <cmath>

namespace matchstep {

Canvas::Canvas(Player& player, Viewpoint& viewpoint, QWidget* parent)
    : SceneWidget(parent), player_(player), viewpoint_(viewpoint), illustrator_(player.sharedPlayback()) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Graph"));
    connect(&player, &Player::loaded, this, [this] { illustrator_ = Illustrator(player_.sharedPlayback()); });
    connect(&player, &Player::moved, this, &Canvas::showStep);
    connect(&player, &Player::settingsChanged, this, &Canvas::invalidate);
    connect(&viewpoint, &Viewpoint::viewChanged, this, [this] { ease(2 * easeMilliseconds); });
    connect(&viewpoint, &Viewpoint::cameraChanged, this, [this] { ease(0); });
    connect(&viewpoint, &Viewpoint::hoverChanged, this, &Canvas::invalidate);
    connect(&viewpoint, &Viewpoint::selectionChanged, this, &Canvas::invalidate);
}

const Picture& Canvas::picture() {
    std::ignore = scene();
    return picture_;
}

Scene Canvas::compose() {
    ViewOptions options = viewpoint_.options();
    options.breakpoints = player_.breakpoints().vertices;
    options.other = other_;
    picture_ = illustrator_.draw(player_.state(), options, QSizeF(size()) / magnification_);
    for (Shape& shape : picture_.scene.shapes) {
        shape.a *= magnification_;
        shape.b *= magnification_;
        shape.weight *= magnification_;
        shape.textSize = static_cast<int>(shape.textSize * magnification_);
    }
    return std::exchange(picture_.scene, {});
}

void Canvas::ease(int milliseconds) {
    easeToNewScene(viewpoint_.isAnimated() ? milliseconds : 0);
}

void Canvas::showStep() {
    // Where the movement is the lesson, it gets more time.
    const State& state = player_.state();
    const bool lesson = state.step() > 0 && (hasList(state.event().kind()) || state.isAt(Kind::Expand));
    const int wanted = lesson ? 3 * easeMilliseconds : easeMilliseconds;
    ease(player_.isPlaying() ? std::min(wanted, player_.stepDuration() * 3 / 4 - 25) : wanted);
    setAccessibleDescription(tr("%Ln [pair|pairs]", nullptr, static_cast<int>(state.matching().size())));
}

void Canvas::zoomBy(qreal factor, QPointF around) {
    Camera camera = viewpoint_.options().camera;
    const qreal closest = std::max(6.0, player_.playback().graph().vertexCount() / 4.0);
    factor = std::clamp(camera.zoom * factor, 0.4, closest) / camera.zoom;
    const QPointF offset = around - picture().area.center();
    const QPointF pan = offset - (offset - camera.pan) * factor;
    const bool inColumns = picture().placement.pitch[0] > 0;
    camera.pan = {inColumns ? camera.pan.x() : pan.x(), pan.y()};
    camera.zoom *= factor;
    moveCamera(camera);
}

void Canvas::setOther(std::shared_ptr<const Matching> other) {
    other_ = std::move(other);
    ease(easeMilliseconds);
}

void Canvas::setMagnification(qreal magnification) {
    magnification_ = magnification;
    ease(0);
}

void Canvas::fit() {
    viewpoint_.setCamera({});
}

void Canvas::bringIntoSight(Vertex vertex) {
    const Picture& shown = picture();
    const QPointF centre = shown.area.center();
    QPointF at = shown.placement.at(vertex);
    if (shown.view == View::Matrix) {
        at = vertex < shown.grid.rows ? QPointF(centre.x(), shown.grid.rowY(vertex))
                                      : QPointF(shown.grid.columnX(vertex), centre.y());
    }
    if (Camera camera = viewpoint_.options().camera; !shown.area.contains(at)) {
        camera.pan += {shown.placement.pitch[0] > 0 ? 0 : centre.x() - at.x(), centre.y() - at.y()};
        moveCamera(camera);
    }
}

/// The graph cannot be moved wholly out of sight.
void Canvas::moveCamera(Camera camera) {
    const bool inColumns = picture().placement.pitch[0] > 0;
    const QPointF reach(width() * (inColumns ? 0.3 : camera.zoom),
                        picture().area.height() * camera.zoom * (inColumns ? 0.5 : 1));
    camera.pan = {std::clamp(camera.pan.x(), -reach.x(), reach.x()), std::clamp(camera.pan.y(), -reach.y(), reach.y())};
    viewpoint_.setCamera(camera);
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton) {
        dragFrom_ = event->position();
        setCursor(Qt::ClosedHandCursor);
    }
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (!dragFrom_) {
        viewpoint_.setHovered(scene().vertexAt(event->position()));
        return;
    }
    Camera camera = viewpoint_.options().camera;
    camera.pan += event->position() - *std::exchange(dragFrom_, event->position());
    moveCamera(camera);
}

void Canvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    dragFrom_.reset();
    unsetCursor();
}

void Canvas::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomBy(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
        return;
    }
    const QPointF distance = event->pixelDelta().isNull() ? QPointF(event->angleDelta()) / 2 : event->pixelDelta();
    Camera camera = viewpoint_.options().camera;
    camera.pan += event->modifiers().testFlag(Qt::ShiftModifier) ? distance.transposed() : distance;
    moveCamera(camera);
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const Vertex count = player_.playback().graph().vertexCount();
    const Vertex pointed = viewpoint_.options().hovered;
    if ((event->key() != Qt::Key_Down && event->key() != Qt::Key_Up) || count == 0) {
        SceneWidget::keyPressEvent(event);
        return;
    }
    const Vertex next = pointed == noVertex ? 0 : (pointed + (event->key() == Qt::Key_Down ? 1 : count - 1)) % count;
    viewpoint_.setHovered(next);
    bringIntoSight(next);
}

void Canvas::leaveEvent(QEvent* /*event*/) {
    viewpoint_.setHovered(noVertex);
}

} // namespace matchstep
