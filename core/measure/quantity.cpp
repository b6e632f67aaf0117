#include "measure/quantity.h"

#include <array>
#include <cmath>

namespace matchstep {
namespace {

constexpr Bound boundV{"V", [](double v, double /*edges*/) { return v; }};
constexpr Bound boundRootV{"√V", [](double v, double /*edges*/) { return std::sqrt(v); }};
constexpr Bound boundVE{"VE", [](double v, double e) { return v * e; }};
constexpr Bound boundERootV{"E√V", [](double v, double e) { return e * std::sqrt(v); }};
constexpr Bound boundELogV{"E log V", [](double v, double e) { return e * std::log2(v); }};
constexpr Bound boundE{"E", [](double /*vertices*/, double e) { return e; }};

/// The leading term of the bound that the registry states.
const Bound* statedBound(const Algorithm& algorithm) {
    for (const Bound* bound : {&boundVE, &boundERootV, &boundELogV, &boundE}) {
        if (std::string_view(algorithm.bound).starts_with(std::string("O(") + bound->formula)) {
            return bound;
        }
    }
    return nullptr;
}

} // namespace

const char* nameOf(Quantity quantity) {
    static constexpr std::array<const char*, quantityCount> names{
        MATCHSTEP_TEXT("Work"),
        MATCHSTEP_TEXT("Time in seconds"),
        MATCHSTEP_TEXT("Edge scans"),
        MATCHSTEP_TEXT("Heap operations"),
        MATCHSTEP_TEXT("Phases"),
        MATCHSTEP_TEXT("Phases or rounds after the start"),
        MATCHSTEP_TEXT("Augmentations"),
        MATCHSTEP_TEXT("Longest path in edges"),
        MATCHSTEP_TEXT("Runs that reach the maximum"),
    };
    return names.at(static_cast<std::size_t>(quantity));
}

double valueOf(Quantity quantity, const Plan& plan, const Measurement& measurement) {
    const Counters& counters = measurement.counters;
    switch (quantity) {
    case Quantity::Work: return static_cast<double>(counters.work());
    case Quantity::Time: return measurement.seconds;
    case Quantity::EdgeScans: return static_cast<double>(counters.edgeScans);
    case Quantity::HeapOperations: return static_cast<double>(counters.heapOperations);
    case Quantity::Phases: return static_cast<double>(counters.phases);
    // Every start is one phase.
    case Quantity::PhasesAfterStart: return static_cast<double>(counters.phases) - (plan.start != nullptr ? 1 : 0);
    case Quantity::Augmentations: return static_cast<double>(counters.augmentations);
    case Quantity::LongestPath: return counters.longestPath;
    case Quantity::ShareMaximum: return measurement.maximum ? 100 : 0;
    }
    return 0;
}

const Bound* boundOf(Quantity quantity, const Algorithm& algorithm) {
    switch (quantity) {
    case Quantity::Work:
    case Quantity::Time:
    case Quantity::EdgeScans: return statedBound(algorithm);
    case Quantity::Phases:
    case Quantity::PhasesAfterStart: return statedBound(algorithm) == &boundERootV ? &boundRootV : nullptr;
    case Quantity::Augmentations:
    case Quantity::LongestPath: return &boundV;
    default: return nullptr;
    }
}

} // namespace matchstep
