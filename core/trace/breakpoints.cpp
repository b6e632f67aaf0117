#include "trace/breakpoints.h"

#include "trace/readings.h"

namespace matchstep {

bool Breakpoints::matches(const Timeline& timeline, std::size_t step) const {
    if (step == 0) {
        return false;
    }
    const Event& event = timeline.event(step);
    const auto isConcerned = [&](Vertex vertex) { return concerns(event, timeline.recording(), vertex); };
    const auto isLit = [&](const ScriptLine& place) {
        return place.line == event.cue->line &&
               place.script == timeline.event(timeline.phaseAt(step)->first).cue->script->id;
    };
    return kinds.contains(event.kind()) || std::ranges::any_of(vertices, isConcerned) ||
           (event.cue->line != noLine && std::ranges::any_of(lines, isLit));
}

std::optional<std::size_t> Breakpoints::firstBetween(const Timeline& timeline, std::size_t from, std::size_t to) const {
    for (std::size_t step = from; step != to && !empty();) {
        step = from < to ? step + 1 : step - 1;
        if (matches(timeline, step)) {
            return step;
        }
    }
    return {};
}

} // namespace matchstep
