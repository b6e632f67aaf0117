#pragma once

#include "measure/curve.h"
#include "scene/scene.h"

namespace matchstep {

/// What a growth plot shows.
struct Growth {
    Sweep sweep{};
    Quantity quantity = Quantity::Work;
    std::vector<Curve> curves{};
};

/// A point of a curve, where it was drawn.
struct PlottedPoint {
    QPointF at;
    Series series;
    CurvePoint point;
};

struct GrowthPlot {
    Scene scene;
    std::vector<PlottedPoint> points;
};

/// The whole figure: title, axes, guide lines, curves and legend.
[[nodiscard]] GrowthPlot plotGrowth(const Growth& growth, QSizeF size);

} // namespace matchstep
