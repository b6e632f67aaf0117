#pragma once

#include "graph/named_graph.h"

namespace matchstep {

struct TwoColouring {
    /// By vertex; each component's first vertex is on the left. Meaningless where there is an odd cycle.
    std::vector<bool> onLeft;
    /// The vertices round an odd cycle, each once; empty if the graph is bipartite.
    std::vector<Vertex> oddCycle;
};

[[nodiscard]] TwoColouring twoColour(const Graph& graph);

/// The place of each vertex once those on the left come first, with the order inside each side kept.
[[nodiscard]] std::vector<Vertex> placesInColumns(const std::vector<bool>& onLeft);

/// The same graph with the given sides, which no edge may lie inside.
[[nodiscard]] NamedGraph inColumns(const NamedGraph& named, const std::vector<bool>& onLeft);

} // namespace matchstep
