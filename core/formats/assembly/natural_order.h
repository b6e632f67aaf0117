#pragma once

#include "graph/named_graph.h"

namespace matchstep {

/// The places of the names, sorted as by naturalLess but mostly by comparing integers, which is several times faster.
[[nodiscard]] std::vector<Vertex> naturalOrder(const Names& names);

} // namespace matchstep
