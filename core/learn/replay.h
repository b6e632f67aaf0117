#pragma once

#include "learn/referee.h"
#include "trace/timeline.h"

namespace matchstep {

/// A run that no algorithm made: legal entries, as steps that any view can show, and then the proof.
/// The step before the proof says that the log ends.
[[nodiscard]] Timeline replay(std::shared_ptr<const Graph> graph, std::span<const LogEntry> entries,
                              std::vector<std::size_t>* stepsAfterEntries = nullptr);

} // namespace matchstep
