#include "canvas/overview_map.h"

#include "scene/paint.h"

#include <QMouseEvent>
#include <QPainter>

namespace matchstep {

OverviewMap::OverviewMap(Player& player, Viewpoint& viewpoint, Canvas& canvas)
    : QWidget(&canvas), player_(player), viewpoint_(viewpoint), canvas_(canvas) {
    setAccessibleName(tr("Overview map"));
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAttribute(Qt::WA_NoMousePropagation);
    redrawing_.setSingleShot(true);
    connect(&redrawing_, &QTimer::timeout, this, &OverviewMap::redraw);
    connect(&player, &Player::moved, this, &OverviewMap::markStale);
    connect(&viewpoint, &Viewpoint::viewChanged, this, &OverviewMap::arrange);
    connect(&viewpoint, &Viewpoint::cameraChanged, this, &OverviewMap::arrange);
    canvas.installEventFilter(this);
    hide();
}

void OverviewMap::setWanted(bool wanted) {
    wanted_ = wanted;
    arrange();
}

bool OverviewMap::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::StyleChange) {
        arrange();
        markStale();
    }
    return false;
}

void OverviewMap::arrange() {
    constexpr qreal leastZoom = 1.9;
    const QSize size = canvas_.size() / 5;
    setGeometry({QPoint(canvas_.width() - size.width() - 10, canvas_.height() - size.height() - 40), size});
    const bool shown = wanted_ && viewpoint_.options().camera.zoom >= leastZoom && !viewpoint_.options().nearby;
    if (shown && isHidden()) {
        image_ = {};
        redrawing_.start(0);
    }
    setVisible(shown);
    update();
}

void OverviewMap::markStale() {
    if (!isHidden() && !redrawing_.isActive()) {
        redrawing_.start(400);
    }
    update();
}

void OverviewMap::redraw() {
    const ViewOptions& options = viewpoint_.options();
    const ViewOptions fitted{.view = options.view, .camera = {.plane = options.camera.plane}};
    Scene scene = Illustrator(player_.sharedPlayback()).draw(player_.state(), fitted, canvas_.size()).scene;
    std::erase_if(scene.shapes, [](const Shape& shape) { return shape.form == Form::Text; });
    image_ = QImage(size() * devicePixelRatioF(), QImage::Format_ARGB32_Premultiplied);
    image_.setDevicePixelRatio(devicePixelRatioF());
    image_.fill(Theme::current().paper);
    QPainter painter(&image_);
    painter.setTransform(fromFitted());
    paintScene(painter, scene, Theme::current());
    update();
}

QTransform OverviewMap::fromFitted() const {
    const QRectF area = canvas_.picture().area;
    return QTransform::fromScale(width() / area.width(), height() / area.height()).translate(-area.left(), -area.top());
}

QTransform OverviewMap::fromCanvas() const {
    const Picture& picture = canvas_.picture();
    return viewpoint_.options().camera.transform(picture.area, picture.placement.widestZoom).inverted() * fromFitted();
}

void OverviewMap::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    painter.drawImage(0, 0, image_);
    painter.setPen(theme.muted);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));

    painter.setRenderHint(QPainter::Antialiasing);
    constexpr qreal leastSide = 5;
    QRectF inSight = fromCanvas().mapRect(canvas_.picture().area);
    const QPointF centre = inSight.center();
    inSight.setSize(inSight.size().expandedTo({leastSide, leastSide}));
    inSight.moveCenter(centre);
    painter.setPen(QPen(theme.ink, 1.5));
    painter.drawRect(inSight & QRectF(rect()).adjusted(1, 1, -1, -1));
    if (const std::optional<QPointF> current = canvas_.picture().positionOf(currentVertex(player_.state()))) {
        painter.setPen(QPen(theme.paper, 1.5));
        painter.setBrush(theme.claim);
        painter.drawEllipse(fromCanvas().map(*current), 4, 4);
    }
}

void OverviewMap::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void OverviewMap::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton)) {
        canvas_.centreOn(fromCanvas().inverted().map(event->position()));
    }
}

} // namespace matchstep
