#pragma once

#include "trace/event.h"

#include <QTimer>

#include <array>
#include <optional>

namespace matchstep {

/// Playing, stepping and seeking along a line of numbered steps: those of one run, or the ticks of a race.
class Transport : public QObject {
    Q_OBJECT

public:
    static constexpr std::array speeds{0.25, 0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 64.0, 256.0, 8192.0, 262144.0};

    explicit Transport(QObject* parent = nullptr);

    [[nodiscard]] virtual std::size_t step() const = 0;
    [[nodiscard]] virtual std::size_t lastStep() const = 0;
    /// Whether more steps are on their way, for which playing waits at the end.
    [[nodiscard]] virtual bool isGrowing() const { return false; }
    [[nodiscard]] bool atEnd() const { return step() == lastStep(); }
    [[nodiscard]] bool isPlaying() const { return timer_.isActive(); }
    [[nodiscard]] Grain grain() const { return grain_; }
    [[nodiscard]] double speed() const { return speed_; }
    /// The milliseconds that a step stays on screen while playing.
    [[nodiscard]] int stepDuration() const;

    void setGrain(Grain grain);
    void setSpeed(double speed);
    /// To the next of `speeds`, up for 1 and down for -1.
    void changeSpeed(int direction);

    /// Each of these pauses.
    void seek(std::size_t step);
    void stepForward() { seek(stopAfter(step())); }
    void stepBack() { seek(stopBefore(step())); }
    /// To the nearest breakpoint, or else to that end of the run.
    void runToBreakpoint(bool forwards);

    /// Playing stops at a breakpoint, and starts over from the end.
    void setPlaying(bool playing);

Q_SIGNALS:
    void moved();
    /// Playing, the step size, the speed or the breakpoints.
    void settingsChanged();
    void stoppedAtBreakpoint();

protected:
    /// The step is in range, and not the present one.
    virtual void goTo(std::size_t step) = 0;
    [[nodiscard]] virtual std::size_t stopAfter(std::size_t step) const = 0;
    [[nodiscard]] virtual std::size_t stopBefore(std::size_t step) const = 0;
    /// The nearest to `from`, which does not count itself.
    [[nodiscard]] virtual std::optional<std::size_t> breakpointBetween(std::size_t /*from*/, std::size_t /*to*/) const {
        return {};
    }

private:
    void moveTo(std::size_t step);
    void pause();
    void tick();
    void hunt();

    Grain grain_ = Grain::Step;
    double speed_ = 1;
    QTimer timer_;
    /// A search for a breakpoint goes on in slices, so that the window stays alive.
    QTimer hunting_;
    std::size_t huntFrom_ = 0;
    std::size_t huntTo_ = 0;
};

} // namespace matchstep
