#include "measure/sweep.h"

#include <cmath>

namespace matchstep {
namespace {

class SweepRunner {
public:
    SweepRunner(const Sweep& sweep, const TrialSink& report, const StopCheck& cancelled)
        : sweep_(sweep), report_(report), cancelled_(cancelled), series_(sweep.series()), givenUp_(series_.size()) {}

    void runOn(const Family& family, const FamilyOptions& options) {
        if (cancelled_ && cancelled_()) {
            throw Stopped();
        }
        const Graph graph = generateGraph(family, options);
        for (std::size_t index = 0; index < series_.size(); ++index) {
            if (series_[index].family != &family) {
                continue;
            }
            const Measurement measurement = givenUp_[index]
                                                ? Measurement::skippedOn(graph)
                                                : measurePlan(graph, series_[index].plan, sweep_.options, cancelled_);
            givenUp_[index] = !measurement.finished();
            report_({index, options, measurement});
        }
    }

private:
    const Sweep& sweep_;
    const TrialSink& report_;
    const StopCheck& cancelled_;
    std::vector<Series> series_;
    std::vector<bool> givenUp_;
};

} // namespace

std::vector<Series> Sweep::series() const {
    std::vector<Series> all;
    for (const Family* family : families) {
        for (const Plan& plan : plans) {
            if (appliesToFamily(*plan.algorithm, *family)) {
                all.push_back({family, plan});
            }
        }
    }
    return all;
}

std::size_t Sweep::trialCount() const {
    std::size_t count = 0;
    for (const Series& each : series()) {
        count += sizes.size() * seedsOf(*each.family);
    }
    return count;
}

const Family* Sweep::tooLargeFamily() const {
    const auto found = std::ranges::find_if(families, [this](const Family* family) {
        return !sizes.empty() && isTooLarge(*family, {.size = sizes.back(), .density = density});
    });
    return found == families.end() ? nullptr : *found;
}

std::vector<Vertex> sizesBetween(Vertex first, Vertex last) {
    if (first == 0 || first >= last) {
        return {last};
    }
    const double ratio = static_cast<double>(last) / first;
    const double steps = std::max(1.0, std::round(std::log2(ratio)));
    std::vector<Vertex> sizes;
    for (int step = 0; step <= steps; ++step) {
        sizes.push_back(static_cast<Vertex>(std::llround(first * std::pow(ratio, step / steps))));
    }
    return sizes;
}

void runSweep(const Sweep& sweep, const TrialSink& report, const StopCheck& cancelled) {
    SweepRunner runner(sweep, report, cancelled);
    for (const Vertex size : sweep.sizes) {
        for (const Family* family : sweep.families) {
            for (std::uint64_t seed = 1; seed <= sweep.seedsOf(*family); ++seed) {
                runner.runOn(*family, {size, seed, sweep.density});
            }
        }
    }
}

} // namespace matchstep
