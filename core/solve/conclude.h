#pragma once

#include "trace/sinks.h"
#include "trace/timeline.h"

namespace matchstep {

/// Ends a recording with the checked proof of its matching. Throws std::logic_error if the checker refuses.
[[nodiscard]] Timeline conclude(std::shared_ptr<const Graph> graph, const Matching& matching, RecordingSink& sink);

} // namespace matchstep
