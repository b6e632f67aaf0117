#include "measure/plot_widget.h"

#include "text/measure_text.h"
#include "text/translate.h"

#include <QMouseEvent>
#include <QToolTip>

namespace matchstep {
namespace {

bool opens(const std::optional<PlottedPoint>& plotted) {
    return plotted && plotted->point.vertices <= PlotWidget::mostVerticesToOpen;
}

} // namespace

PlotWidget::PlotWidget(QWidget* parent) : SceneWidget(parent) {
    setAccessibleName(tr("Growth plot"));
    setMinimumSize(560, 400);
}

void PlotWidget::setGrowth(Growth growth) {
    growth_ = std::move(growth);
    invalidate();
}

const std::vector<PlottedPoint>& PlotWidget::points() {
    std::ignore = scene();
    return points_;
}

Scene PlotWidget::compose() {
    GrowthPlot plot = plotGrowth(growth_, size());
    points_ = std::move(plot.points);
    return std::move(plot.scene);
}

std::optional<PlottedPoint> PlotWidget::pointNear(QPointF at) {
    std::optional<PlottedPoint> nearest;
    qreal reach = 10;
    for (const PlottedPoint& plotted : points()) {
        if (const qreal distance = QLineF(at, plotted.at).length(); distance <= reach) {
            reach = distance;
            nearest = plotted;
        }
    }
    return nearest;
}

QString PlotWidget::describe(const PlottedPoint& plotted) const {
    const CurvePoint& point = plotted.point;
    const auto text = [this](double value) { return MeasureText::value(growth_.quantity, value); };
    const QString value = point.least == point.greatest
                              ? text(point.value)
                              : tr("%1, from %2 to %3").arg(text(point.value), text(point.least), text(point.greatest));
    return QStringList{
        MeasureText::seriesName(growth_.sweep, plotted.series),
        tr("V = %1, E = %2").arg(MeasureText::number(point.vertices), MeasureText::number(point.edges)),
        tr("%1: %2").arg(translated(nameOf(growth_.quantity)), value),
        opens(plotted) ? tr("Click to open this graph.") : tr("Too large to open from here."),
    }
        .join('\n');
}

void PlotWidget::mouseMoveEvent(QMouseEvent* event) {
    const std::optional<PlottedPoint> plotted = pointNear(event->position());
    setCursor(opens(plotted) ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(event->globalPosition().toPoint(), plotted ? describe(*plotted) : QString(), this);
}

void PlotWidget::mouseReleaseEvent(QMouseEvent* event) {
    if (const auto plotted = pointNear(event->position()); event->button() == Qt::LeftButton && opens(plotted)) {
        Q_EMIT picked(*plotted);
    }
}

} // namespace matchstep
