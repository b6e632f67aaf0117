#pragma once

#include "scene/scene.h"

#include <QStringList>

namespace matchstep {

/// Lines differ by colour, dashes and marker; no two of the first 42 have all three alike.
void addSeriesLine(Scene& scene, int series, QPointF from, QPointF to);
void addSeriesMarker(Scene& scene, int series, QPointF at);
/// A cross, for a run that was stopped.
void addStopMarker(Scene& scene, int series, QPointF at);

struct PlotLegendEntry {
    QString name;
    /// Follows the name, and is never cut short.
    QString remark;
};

/// Lays the entries out in columns along the bottom of `area`, and returns the height that they take.
qreal addPlotLegend(Scene& scene, const std::vector<PlotLegendEntry>& entries, const QRectF& area);

} // namespace matchstep
