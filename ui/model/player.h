#pragma once

#include "model/playback.h"
#include "model/transport.h"

namespace matchstep {

/// The place in a run that all panes show.
class Player : public Transport {
    Q_OBJECT

public:
    explicit Player(QObject* parent = nullptr) : Transport(parent), playback_(recordPlayback({})) {}

    [[nodiscard]] const Playback& playback() const { return *playback_; }
    [[nodiscard]] const SharedPlayback& sharedPlayback() const { return playback_; }
    [[nodiscard]] const Timeline& timeline() const { return playback_->timeline; }
    [[nodiscard]] const State& state() const { return state_; }
    [[nodiscard]] std::size_t step() const override { return state_.step(); }
    [[nodiscard]] std::size_t lastStep() const override { return timeline().lastStep(); }
    [[nodiscard]] bool isGrowing() const override { return playback_->status == Playback::Status::Recording; }
    [[nodiscard]] const Breakpoints& breakpoints() const { return breakpoints_; }

    void load(SharedPlayback playback, std::size_t step = 0) {
        setPlaying(false);
        playback_ = std::move(playback);
        state_ = timeline().stateAt(step);
        Q_EMIT loaded();
        Q_EMIT moved();
    }

    /// The same run with more steps. Playing goes on.
    void extend(SharedPlayback playback) {
        playback_ = std::move(playback);
        Q_EMIT extended();
        Q_EMIT moved();
    }

    void setBreakpoints(const Breakpoints& breakpoints) {
        breakpoints_ = breakpoints;
        Q_EMIT settingsChanged();
    }

Q_SIGNALS:
    /// Both are followed by `moved`.
    void loaded();
    void extended();

protected:
    void goTo(std::size_t step) override { timeline().seek(state_, step); }
    [[nodiscard]] std::size_t stopAfter(std::size_t step) const override { return timeline().nextStop(step, grain()); }
    [[nodiscard]] std::size_t stopBefore(std::size_t step) const override {
        return timeline().previousStop(step, grain());
    }
    [[nodiscard]] std::optional<std::size_t> breakpointBetween(std::size_t from, std::size_t to) const override {
        return breakpoints_.firstBetween(timeline(), from, to);
    }

private:
    SharedPlayback playback_;
    State state_;
    Breakpoints breakpoints_;
};

} // namespace matchstep
