#include "model/player.h"

namespace matchstep {
namespace {

constexpr double millisecondsPerStep = 1400;
/// Past this pace a tick takes several steps, and only the last is painted.
constexpr int shortestTick = 33;

} // namespace

Player::Player(QObject* parent) : QObject(parent), playback_(recordPlayback({})) {
    connect(&timer_, &QTimer::timeout, this, &Player::tick);
}

int Player::stepDuration() const {
    return std::max(shortestTick, qRound(millisecondsPerStep / speed_));
}

void Player::load(SharedPlayback playback, std::size_t step) {
    setPlaying(false);
    playback_ = std::move(playback);
    state_ = timeline().stateAt(step);
    Q_EMIT loaded();
    Q_EMIT moved();
}

void Player::setGrain(Grain grain) {
    grain_ = grain;
    Q_EMIT settingsChanged();
}

void Player::setSpeed(double speed) {
    speed_ = std::clamp(speed, speeds.front(), speeds.back());
    timer_.setInterval(stepDuration());
    Q_EMIT settingsChanged();
}

void Player::changeSpeed(int direction) {
    const std::ptrdiff_t index = std::ranges::lower_bound(speeds, speed_) - speeds.begin() + direction;
    setSpeed(speeds.at(std::clamp<std::ptrdiff_t>(index, 0, std::ssize(speeds) - 1)));
}

void Player::setBreakpoints(const Breakpoints& breakpoints) {
    breakpoints_ = breakpoints;
    Q_EMIT settingsChanged();
}

void Player::seek(std::size_t step) {
    setPlaying(false);
    moveTo(step);
}

void Player::runToBreakpoint(bool forwards) {
    const std::size_t end = forwards ? timeline().lastStep() : 0;
    const std::optional<std::size_t> hit = breakpoints_.firstBetween(timeline(), step(), end);
    seek(hit.value_or(end));
    if (hit) {
        Q_EMIT stoppedAtBreakpoint();
    }
}

void Player::setPlaying(bool playing) {
    if (playing == isPlaying() || (playing && timeline().lastStep() == 0)) {
        return;
    }
    if (!playing) {
        pause();
        return;
    }
    timer_.start(stepDuration());
    Q_EMIT settingsChanged();
    if (atEnd()) {
        moveTo(0);
    } else {
        tick();
    }
}

void Player::pause() {
    timer_.stop();
    Q_EMIT settingsChanged();
}

void Player::moveTo(std::size_t step) {
    if (std::min(step, timeline().lastStep()) != this->step()) {
        timeline().seek(state_, step);
        Q_EMIT moved();
    }
}

void Player::tick() {
    std::size_t target = step();
    for (int stops = std::max(1, qRound(stepDuration() * speed_ / millisecondsPerStep)); stops > 0; --stops) {
        target = timeline().nextStop(target, grain_);
    }
    const std::optional<std::size_t> hit = breakpoints_.firstBetween(timeline(), step(), target);
    moveTo(hit.value_or(target));
    if (hit || atEnd()) {
        pause();
    }
    if (hit) {
        Q_EMIT stoppedAtBreakpoint();
    }
}

} // namespace matchstep
