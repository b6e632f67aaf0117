#include "measure/curve.h"

#include <cmath>
#include <numeric>

namespace matchstep {
namespace {

CurvePoint placeOf(const Trial& trial) {
    return {trial.graph, static_cast<double>(trial.measurement.vertices), static_cast<double>(trial.measurement.edges)};
}

CurvePoint summaryOf(const std::vector<const Trial*>& seeds, const Plan& plan, Quantity quantity) {
    std::vector<double> values;
    values.reserve(seeds.size());
    for (const Trial* trial : seeds) {
        values.push_back(valueOf(quantity, plan, trial->measurement));
    }
    const Spread spread = spreadOf(values);
    const bool isShare = quantity == Quantity::ShareMaximum;
    const double telling = isShare ? spread.least : spread.median;
    const auto nearest = std::ranges::min_element(values, {}, [&](double value) { return std::abs(value - telling); });
    CurvePoint point = placeOf(*seeds[nearest - values.begin()]);
    const double mean = std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    point.value = isShare ? mean : spread.median;
    point.least = isShare ? mean : spread.least;
    point.greatest = isShare ? mean : spread.greatest;
    return point;
}

std::optional<PowerLaw> fitOf(const std::vector<CurvePoint>& points) {
    std::vector<DataPoint> data;
    data.reserve(points.size());
    for (const CurvePoint& point : points) {
        data.push_back({point.vertices, point.value});
    }
    return fitPowerLaw(data);
}

} // namespace

std::vector<Curve> curvesOf(const Sweep& sweep, std::span<const Trial> trials, Quantity quantity) {
    std::vector<Curve> curves;
    for (const Series& series : sweep.series()) {
        curves.push_back({series});
    }
    std::vector<std::vector<const Trial*>> pending(curves.size());
    for (const Trial& trial : trials) {
        Curve& curve = curves[trial.series];
        std::vector<const Trial*>& seeds = pending[trial.series];
        if (trial.measurement.status == Measurement::Status::Stopped) {
            curve.stopped = placeOf(trial);
        } else if (trial.measurement.finished()) {
            seeds.push_back(&trial);
        }
        if (seeds.size() == sweep.seedsOf(*curve.series.family)) {
            curve.points.push_back(summaryOf(seeds, curve.series.plan, quantity));
            seeds.clear();
        }
    }
    if (quantity != Quantity::ShareMaximum) {
        for (Curve& curve : curves) {
            curve.fit = fitOf(curve.points);
        }
    }
    return curves;
}

} // namespace matchstep
