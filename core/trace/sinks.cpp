#include "trace/sinks.h"

#include "trace/timeline.h"

namespace matchstep {

void RecordingSink::report(const Cue& cue, std::span<const Vertex> list) {
    if (keeps(cue.kind)) {
        report(recording_.eventWithList(cue, list));
        checkBudget();
    }
}

Recording RecordingSink::take() {
    checkBudget();
    return std::move(recording_);
}

void RecordingSink::checkBudget() const {
    if (timelineBytes(recording_) > options_.budget) {
        throw OverBudget();
    }
}

void RecordingSink::checkIn() {
    untilCheck_ = checkInterval;
    checkBudget();
    if (options_.stop && options_.stop()) {
        throw Stopped();
    }
    if (onGrowth_) {
        onGrowth_(recording_);
    }
}

} // namespace matchstep
