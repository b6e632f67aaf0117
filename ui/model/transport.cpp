#include "model/transport.h"

namespace matchstep {
namespace {

constexpr double millisecondsPerStep = 1400;
/// Past this pace a tick takes several steps, and only the last is painted.
constexpr int shortestTick = 33;

} // namespace

Transport::Transport(QObject* parent) : QObject(parent) {
    connect(&timer_, &QTimer::timeout, this, &Transport::tick);
    hunting_.setSingleShot(true);
    connect(&hunting_, &QTimer::timeout, this, &Transport::hunt);
}

int Transport::stepDuration() const {
    return std::max(shortestTick, qRound(millisecondsPerStep / speed_));
}

void Transport::setGrain(Grain grain) {
    grain_ = grain;
    Q_EMIT settingsChanged();
}

void Transport::setSpeed(double speed) {
    speed_ = std::clamp(speed, speeds.front(), speeds.back());
    timer_.setInterval(stepDuration());
    Q_EMIT settingsChanged();
}

void Transport::changeSpeed(int direction) {
    const std::ptrdiff_t index = std::ranges::lower_bound(speeds, speed_) - speeds.begin() + direction;
    setSpeed(speeds.at(std::clamp<std::ptrdiff_t>(index, 0, std::ssize(speeds) - 1)));
}

void Transport::seek(std::size_t step) {
    setPlaying(false);
    moveTo(step);
}

void Transport::runToBreakpoint(bool forwards) {
    setPlaying(false);
    huntFrom_ = step();
    huntTo_ = forwards ? lastStep() : 0;
    hunt();
}

void Transport::hunt() {
    constexpr std::size_t slice = 1'000'000;
    const std::size_t end = std::clamp(huntTo_, huntFrom_ - std::min(huntFrom_, slice), huntFrom_ + slice);
    const std::optional<std::size_t> hit = breakpointBetween(std::exchange(huntFrom_, end), end);
    if (!hit && end != huntTo_) {
        hunting_.start(0);
        return;
    }
    moveTo(hit.value_or(end));
    if (hit) {
        Q_EMIT stoppedAtBreakpoint();
    }
}

void Transport::setPlaying(bool playing) {
    hunting_.stop();
    if (playing == isPlaying() || (playing && lastStep() == 0 && !isGrowing())) {
        return;
    }
    if (!playing) {
        pause();
        return;
    }
    timer_.start(stepDuration());
    Q_EMIT settingsChanged();
    if (atEnd() && !isGrowing()) {
        moveTo(0);
    } else {
        tick();
    }
}

void Transport::pause() {
    timer_.stop();
    Q_EMIT settingsChanged();
}

void Transport::moveTo(std::size_t step) {
    if (std::min(step, lastStep()) != this->step()) {
        goTo(std::min(step, lastStep()));
        Q_EMIT moved();
    }
}

void Transport::tick() {
    std::size_t target = step();
    for (int stops = std::max(1, qRound(stepDuration() * speed_ / millisecondsPerStep));
         stops > 0 && target < lastStep(); --stops) {
        target = stopAfter(target);
    }
    const std::optional<std::size_t> hit = breakpointBetween(step(), target);
    moveTo(hit.value_or(target));
    if (hit || (atEnd() && !isGrowing())) {
        pause();
    }
    if (hit) {
        Q_EMIT stoppedAtBreakpoint();
    }
}

} // namespace matchstep
