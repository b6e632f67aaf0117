// These depend on searches trying vertices in the graph's order, so they are not relabelled.

#include "generators/builders.h"
#include "generators/construction.h"

#include <algorithm>

namespace matchstep::generators {

/// A path in which each left vertex first tries the mate of the one before. Kuhn's search follows that all the way to
/// the beginning before it tries the free neighbour: n² scans in all.
Graph kuhnWorst(const FamilyOptions& options) {
    std::vector<Edge> edges{{0, 0}};
    for (Vertex u = 1; u < options.size; ++u) {
        edges.insert(edges.end(), {{u, u - 1}, {u, u}});
    }
    return withSides(options.size, std::move(edges));
}

/// Separate paths with 1, 2, 3, … vertices a side. The first phase pairs each wrongly and leaves its two ends free.
/// A phase takes only the shortest augmenting paths, so each length needs its own: about √(2n) phases.
Graph hopcroftKarpWorst(const FamilyOptions& options) {
    std::vector<Edge> edges;
    edges.reserve(2 * options.size);
    for (Vertex first = 0, length = 1; first < options.size; first += length++) {
        const Vertex last = std::min(first + length, options.size) - 1;
        for (Vertex u = first; u < last; ++u) {
            edges.insert(edges.end(), {{u, u}, {u, u + 1}});
        }
        edges.push_back({last, first});
    }
    return withSides(options.size, std::move(edges));
}

} // namespace matchstep::generators
