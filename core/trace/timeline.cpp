#include "trace/timeline.h"

namespace matchstep {
namespace {

/// A State takes about 48 bytes a vertex, so snapshots this far apart add about 6 bytes to each event's 24.
constexpr std::size_t eventsPerVertexAndSnapshot = 8;
constexpr std::size_t shortestSnapshotInterval = 1024;

constexpr std::size_t workInterval = 128;

} // namespace

Timeline::Timeline(std::shared_ptr<const Graph> graph, Recording recording, Proof proof)
    : graph_(std::move(graph)), recording_(std::move(recording)), proof_(std::move(proof)),
      snapshotInterval_(std::max(shortestSnapshotInterval, eventsPerVertexAndSnapshot * graph_->vertexCount())),
      finalState_(graph_->vertexCount()) {
    for (std::size_t step = 1; step <= lastStep(); ++step) {
        finalState_.apply(event(step), recording_);
        index(finalState_);
        if (step % workInterval == 0) {
            workMarks_.push_back(finalState_.counters().work());
        }
        if (step % snapshotInterval_ == 0) {
            snapshots_.push_back(finalState_);
        }
    }
}

void Timeline::index(const State& state) {
    if (state.isAt(Kind::HallViolator) || state.isAt(Kind::Done)) {
        proofStep_ = proofStep_ == 0 ? state.step() : proofStep_;
        return;
    }
    if (state.isAt(Kind::Phase)) {
        phases_.push_back({.first = state.step()});
    }
    if (phases_.empty()) {
        return;
    }
    phases_.back().last = state.step();
    phases_.back().shortest = state.shortest();
    if (state.isAt(Kind::Augment)) {
        ++phases_.back().pairsGained;
        augmentations_.push_back(static_cast<std::uint32_t>(state.step()));
    }
}

const Timeline::Phase* Timeline::phaseAt(std::size_t step) const {
    const auto phase = std::ranges::lower_bound(phases_, step, {}, &Phase::last);
    return phase != phases_.end() && phase->first <= step ? &*phase : nullptr;
}

std::uint64_t Timeline::workAt(std::size_t step) const {
    Counters since;
    for (std::size_t index = step - step % workInterval; index < step; ++index) {
        since.count(recording_[index].kind(), recording_[index].value);
    }
    return workMarks_[step / workInterval] + since.work();
}

std::size_t Timeline::lastStepWithin(std::uint64_t work) const {
    const auto mark = std::ranges::upper_bound(workMarks_, work) - 1;
    Counters since;
    for (std::size_t step = (mark - workMarks_.begin()) * workInterval; step < lastStep(); ++step) {
        since.count(recording_[step].kind(), recording_[step].value);
        if (*mark + since.work() > work) {
            return step;
        }
    }
    return lastStep();
}

void Timeline::seek(State& state, std::size_t step) const {
    step = std::min(step, lastStep());
    const std::size_t snapshot = step / snapshotInterval_;
    const std::size_t snapshotStep = snapshot * snapshotInterval_;
    if (step == lastStep() && state.step() + shortestSnapshotInterval < step) {
        state = finalState_;
    } else if (state.step() > step || state.step() + shortestSnapshotInterval < snapshotStep) {
        state = snapshot == 0 ? State(graph_->vertexCount()) : snapshots_[snapshot - 1];
    }
    while (state.step() < step) {
        state.apply(recording_[state.step()], recording_);
    }
}

State Timeline::stateAt(std::size_t step) const {
    State state(graph_->vertexCount());
    seek(state, step);
    return state;
}

bool Timeline::isStop(std::size_t step, Grain grain) const {
    if (step == 0 || step >= proofStep_) {
        return true;
    }
    if (grain == Grain::Phase) {
        return step + 1 == proofStep_ || event(step + 1).kind() == Kind::Phase;
    }
    return event(step).cue->grain >= grain;
}

std::size_t Timeline::nextStop(std::size_t step, Grain grain) const {
    step = std::min(step + 1, lastStep());
    while (!isStop(step, grain)) {
        ++step;
    }
    return step;
}

std::size_t Timeline::previousStop(std::size_t step, Grain grain) const {
    step = std::min(step - std::min<std::size_t>(step, 1), lastStep());
    while (!isStop(step, grain)) {
        --step;
    }
    return step;
}

} // namespace matchstep
