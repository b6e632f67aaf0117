#include "timing.h"

#include "measure/statistics.h"

#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <numeric>
#include <stdexcept>
#include <vector>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace matchstep::bench {
namespace {

Timing timeUnderAlarm(const std::function<unsigned()>& solve) {
    constexpr std::size_t mostRuns = 9;
    constexpr double enoughMilliseconds = 3000;
    Timing timing;
    std::vector<double> times;
    while (times.size() < mostRuns && std::reduce(times.begin(), times.end()) < enoughMilliseconds) {
        releaseFreedMemory();
        alarm(timeLimitSeconds);
        times.push_back(millisecondsOf([&] { timing.pairs = solve(); }));
    }
    alarm(0);
    timing.milliseconds = spreadOf(times).median;
    return timing;
}

} // namespace

void releaseFreedMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

double millisecondsOf(const std::function<void()>& work) {
    const auto began = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - began).count();
}

double medianMilliseconds(int runs, const std::function<void()>& work) {
    std::vector<double> times(runs);
    for (double& time : times) {
        time = millisecondsOf(work);
    }
    return spreadOf(times).median;
}

std::optional<Timing> timeSolver(const std::function<unsigned()>& solve) {
    std::array<int, 2> ends{};
    const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
    if (child < 0) {
        throw std::runtime_error("cannot start a process");
    }
    if (child == 0) {
        const Timing timing = timeUnderAlarm(solve);
        _exit(write(ends[1], &timing, sizeof timing) == sizeof timing ? 0 : 1);
    }
    close(ends[1]);
    Timing timing;
    const bool answered = read(ends[0], &timing, sizeof timing) == sizeof timing;
    close(ends[0]);
    int status = 0;
    waitpid(child, &status, 0);
    if (!answered && (!WIFSIGNALED(status) || WTERMSIG(status) != SIGALRM)) {
        throw std::runtime_error("a solver crashed");
    }
    return answered ? std::optional(timing) : std::nullopt;
}

} // namespace matchstep::bench
