#pragma once

#include "graph/graph.h"

#include <algorithm>
#include <bit>

namespace matchstep::test {

/// The size of a maximum matching, worked out for every set of vertices. For up to about 20 of them.
inline std::uint32_t bruteForceMaximum(const Graph& graph) {
    std::vector<std::uint32_t> best(std::size_t{1} << graph.vertexCount());
    for (std::uint32_t set = 1; set < best.size(); ++set) {
        const std::uint32_t rest = set & (set - 1);
        best[set] = best[rest];
        for (const Vertex v : graph.neighbours(std::countr_zero(set))) {
            if ((rest >> v & 1) != 0) {
                best[set] = std::max(best[set], 1 + best[rest ^ 1U << v]);
            }
        }
    }
    return best.back();
}

} // namespace matchstep::test
