#pragma once

#include <optional>
#include <span>
#include <vector>

namespace matchstep {

struct Spread {
    double least = 0;
    double median = 0;
    double greatest = 0;
};

/// All zero for no values.
[[nodiscard]] Spread spreadOf(std::vector<double> values);

struct DataPoint {
    double x = 0;
    double y = 0;
};

/// y = factor · x^exponent.
struct PowerLaw {
    double factor = 0;
    double exponent = 0;
};

/// Least squares on the logarithms, over the points with x > 0 and y > 0. Nothing unless two of them differ in x.
[[nodiscard]] std::optional<PowerLaw> fitPowerLaw(std::span<const DataPoint> points);

} // namespace matchstep
