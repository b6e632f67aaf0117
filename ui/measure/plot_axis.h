#pragma once

#include <QString>

#include <span>
#include <vector>

namespace matchstep {

/// The range of one axis of a plot, and its ticks.
class PlotAxis {
public:
    struct Tick {
        double value = 0;
        /// Empty for a minor tick.
        QString label{};
    };

    /// Holds all the positive values with a margin, and spans at least a factor of ten.
    [[nodiscard]] static PlotAxis logarithmic(std::span<const double> values);
    /// Linear, from 0 to 100.
    [[nodiscard]] static PlotAxis percent() { return {false, -4, 104}; }

    /// 0 at the low end and 1 at the high end, and beyond for a value outside the range.
    [[nodiscard]] double fractionOf(double value) const;
    [[nodiscard]] bool canShow(double value) const { return !logarithmic_ || value > 0; }
    [[nodiscard]] std::vector<Tick> ticks() const;

private:
    PlotAxis(bool isLogarithmic, double low, double high) : logarithmic_(isLogarithmic), low_(low), high_(high) {}

    [[nodiscard]] QString labelOf(int digit, int power) const;

    bool logarithmic_;
    /// Powers of ten on a logarithmic axis.
    double low_;
    double high_;
};

} // namespace matchstep
