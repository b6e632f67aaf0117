#pragma once

#include "trace/counters.h"
#include "trace/recording.h"

#include <exception>
#include <functional>
#include <variant>

namespace matchstep {

/// Asked every few thousand events; true ends the run with Stopped.
using StopCheck = std::function<bool()>;

struct Stopped : std::exception {};
struct TooManyEvents : std::exception {};

/// A little over a gigabyte, with the snapshots.
inline constexpr std::size_t defaultMaxEvents = 40'000'000;

/// Does nothing, and compiles away.
struct SilentSink {
    void report(const Event& /*event*/) {}
    void report(const Cue& /*cue*/, std::span<const Vertex> /*list*/) {}
};

class CountingSink {
public:
    explicit CountingSink(StopCheck stop = {}) : stop_(std::move(stop)) {}

    void report(const Event& event) {
        counters_.count(event.kind(), event.value);
        if (event.kind() == Kind::Scan && counters_.edgeScans % stopInterval == 0 && stop_ && stop_()) {
            throw Stopped();
        }
    }
    void report(const Cue& cue, std::span<const Vertex> list) {
        counters_.count(cue.kind, static_cast<std::int32_t>(list.size() - 1));
    }
    [[nodiscard]] const Counters& counters() const { return counters_; }

private:
    static constexpr std::uint64_t stopInterval = 1 << 14;

    Counters counters_;
    StopCheck stop_;
};

class RecordingSink {
public:
    explicit RecordingSink(StopCheck stop = {}, std::size_t maxEvents = defaultMaxEvents)
        : stop_(std::move(stop)), maxEvents_(maxEvents) {}

    void report(const Event& event) {
        if (recording_.size() >= nextCheck_) {
            checkLimits();
        }
        recording_.add(event);
    }
    void report(const Cue& cue, std::span<const Vertex> list) { report(recording_.eventWithList(cue, list)); }
    [[nodiscard]] Recording take() { return std::move(recording_); }

private:
    static constexpr std::size_t stopInterval = 1 << 14;

    void checkLimits() {
        if (recording_.size() >= maxEvents_) {
            throw TooManyEvents();
        }
        if (stop_ && stop_()) {
            throw Stopped();
        }
        nextCheck_ = std::min(recording_.size() + stopInterval, maxEvents_);
    }

    Recording recording_;
    StopCheck stop_;
    std::size_t maxEvents_;
    std::size_t nextCheck_ = 0;
};

using AnySink = std::variant<SilentSink*, CountingSink*, RecordingSink*>;

} // namespace matchstep
