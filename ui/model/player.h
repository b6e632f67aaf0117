#pragma once

#include "model/playback.h"

#include <QTimer>

namespace matchstep {

/// The place in a run that all panes show, and the ways of moving it.
class Player : public QObject {
    Q_OBJECT

public:
    static constexpr std::array speeds{0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 64.0, 256.0};

    explicit Player(QObject* parent = nullptr);

    [[nodiscard]] const Playback& playback() const { return *playback_; }
    [[nodiscard]] const SharedPlayback& sharedPlayback() const { return playback_; }
    [[nodiscard]] const Timeline& timeline() const { return playback_->timeline; }
    [[nodiscard]] const State& state() const { return state_; }
    [[nodiscard]] std::size_t step() const { return state_.step(); }
    [[nodiscard]] bool atEnd() const { return step() == timeline().lastStep(); }
    [[nodiscard]] bool isPlaying() const { return timer_.isActive(); }
    [[nodiscard]] Grain grain() const { return grain_; }
    [[nodiscard]] double speed() const { return speed_; }
    [[nodiscard]] const Breakpoints& breakpoints() const { return breakpoints_; }
    /// The milliseconds that a step stays on screen while playing.
    [[nodiscard]] int stepDuration() const;

    void load(SharedPlayback playback, std::size_t step = 0);
    void setGrain(Grain grain);
    void setSpeed(double speed);
    /// To the next of `speeds`, up for 1 and down for -1.
    void changeSpeed(int direction);
    void setBreakpoints(const Breakpoints& breakpoints);

    /// Each of these pauses.
    void seek(std::size_t step);
    void stepForward() { seek(timeline().nextStop(step(), grain_)); }
    void stepBack() { seek(timeline().previousStop(step(), grain_)); }
    /// To the nearest breakpoint, or else to that end of the run.
    void runToBreakpoint(bool forwards);

    /// Playing stops at a breakpoint, and starts over from the end.
    void setPlaying(bool playing);

Q_SIGNALS:
    /// Followed by `moved`.
    void loaded();
    void moved();
    /// Playing, the step size, the speed or the breakpoints.
    void settingsChanged();
    void stoppedAtBreakpoint();

private:
    void moveTo(std::size_t step);
    void pause();
    void tick();

    SharedPlayback playback_;
    State state_;
    Grain grain_ = Grain::Step;
    double speed_ = 1;
    Breakpoints breakpoints_;
    QTimer timer_;
};

} // namespace matchstep
