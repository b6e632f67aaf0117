#pragma once

#include "graph/named_graph.h"

/// Orders of all vertices, for Draft::reorder.
namespace matchstep {

[[nodiscard]] std::vector<Vertex> orderByName(const NamedGraph& named);

/// For a two-sided graph: the best that sweeps of the barycentre rule find, and never worse than the present order.
[[nodiscard]] std::vector<Vertex> orderWithFewCrossings(const Graph& graph);

/// The pairs of edges that cross when each vertex of a two-sided graph stands in the row given for it. O(E log V).
[[nodiscard]] std::uint64_t countCrossings(const Graph& graph, const std::vector<Vertex>& rows);

} // namespace matchstep
