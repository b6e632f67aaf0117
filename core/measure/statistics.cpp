#include "measure/statistics.h"

#include <algorithm>
#include <cmath>

namespace matchstep {

Spread spreadOf(std::vector<double> values) {
    if (values.empty()) {
        return {};
    }
    std::ranges::sort(values);
    const double median = (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
    return {values.front(), median, values.back()};
}

std::optional<PowerLaw> fitPowerLaw(std::span<const DataPoint> points) {
    std::vector<DataPoint> logs;
    for (const auto [x, y] : points) {
        if (x > 0 && y > 0) {
            logs.push_back({std::log(x), std::log(y)});
        }
    }
    if (std::ranges::all_of(logs, [&](DataPoint point) { return point.x == logs.front().x; })) {
        return std::nullopt;
    }
    DataPoint mean;
    for (const auto [x, y] : logs) {
        mean.x += x / static_cast<double>(logs.size());
        mean.y += y / static_cast<double>(logs.size());
    }
    double covariance = 0;
    double variance = 0;
    for (const auto [x, y] : logs) {
        covariance += (x - mean.x) * (y - mean.y);
        variance += (x - mean.x) * (x - mean.x);
    }
    const double exponent = covariance / variance;
    return PowerLaw{std::exp(mean.y - exponent * mean.x), exponent};
}

} // namespace matchstep
