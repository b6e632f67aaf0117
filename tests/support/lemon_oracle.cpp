#include "lemon_oracle.h"

#ifdef MATCHSTEP_HAS_LEMON
#include <lemon/matching.h>
#include <lemon/smart_graph.h>
#endif

namespace matchstep::test {

std::optional<unsigned> lemonMaximum([[maybe_unused]] unsigned vertexCount,
                                     [[maybe_unused]] const std::vector<std::pair<int, int>>& edges) {
#ifdef MATCHSTEP_HAS_LEMON
    lemon::SmartGraph graph;
    for (unsigned vertex = 0; vertex < vertexCount; ++vertex) {
        graph.addNode();
    }
    for (const auto& [u, v] : edges) {
        graph.addEdge(lemon::SmartGraph::nodeFromId(u), lemon::SmartGraph::nodeFromId(v));
    }
    lemon::MaxMatching<lemon::SmartGraph> matching(graph);
    matching.run();
    return matching.matchingSize();
#else
    return std::nullopt;
#endif
}

} // namespace matchstep::test
