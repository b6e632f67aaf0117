#pragma once

#include "trace/timeline.h"

#include <optional>

namespace matchstep {

/// What the runs of a race have in common at each tick of its clock.
enum class Pace : std::uint8_t { Work, Pairs, Phase };

/// Keeps runs in step. At tick 0 none has begun, and at the last all have ended.
class RaceClock {
public:
    /// Keeps the pointers. The grain matters only by work: no run stops between its steps of that size.
    RaceClock(std::vector<const Timeline*> runs, Pace pace, Grain grain);

    [[nodiscard]] std::size_t lastTick() const;
    /// By work: the last step that has cost at most `tick`. By pairs: the step that gains pair number `tick`. By
    /// phase: the end of phase number `tick`. A run that gets no further stays at its end.
    [[nodiscard]] std::size_t stepAt(const Timeline& run, std::size_t tick) const;
    /// The first tick at which a run has reached a step.
    [[nodiscard]] std::size_t tickAt(const Timeline& run, std::size_t step) const;
    /// The nearest tick at which some run moves.
    [[nodiscard]] std::size_t nextTick(std::size_t tick) const;
    [[nodiscard]] std::size_t previousTick(std::size_t tick) const;

private:
    std::vector<const Timeline*> runs_;
    Pace pace_;
    Grain grain_;
};

/// The least number of pairs at which the runs do not all hold the same matching, which includes that one of them
/// never gets so many. Empty if they agree throughout.
[[nodiscard]] std::optional<std::size_t> firstDifferentPairCount(std::span<const Timeline* const> runs);

} // namespace matchstep
