#pragma once

#include "graph/named_graph.h"
#include "trace/timeline.h"

#include <optional>

namespace matchstep {

/// The first step at which two runs tell a different story; empty if they never do. Vertices are recognised by name
/// and side, or by place where only names differ between the graphs.
[[nodiscard]] std::optional<std::size_t> firstDivergence(const NamedGraph& graphBefore, const Timeline& before,
                                                         const NamedGraph& graphAfter, const Timeline& after);

} // namespace matchstep
