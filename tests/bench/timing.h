#pragma once

#include <functional>
#include <optional>

namespace matchstep::bench {

/// So that the next run gets fresh pages, as a program's first run does.
void releaseFreedMemory();

[[nodiscard]] double millisecondsOf(const std::function<void()>& work);
[[nodiscard]] double medianMilliseconds(int runs, const std::function<void()>& work);

struct Timing {
    double milliseconds = 0;
    unsigned pairs = 0;
};

inline constexpr unsigned timeLimitSeconds = 10;

/// The median of up to 9 runs, in a process of its own. Nothing if one run passes the time limit.
[[nodiscard]] std::optional<Timing> timeSolver(const std::function<unsigned()>& solve);

} // namespace matchstep::bench
