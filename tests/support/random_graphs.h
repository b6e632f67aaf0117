#pragma once

#include "graph/matching.h"

#include <numeric>
#include <random>

namespace matchstep::test {

/// The same numbers and graphs on every platform: the standard fixes its engines, but not its distributions.
class RandomGraphs {
public:
    explicit RandomGraphs(std::uint32_t seed) : engine_(seed) {}

    std::uint32_t below(std::size_t limit) { return static_cast<std::uint32_t>(engine_() % limit); }

    template <class Item>
    void shuffle(std::vector<Item>& items) {
        for (std::size_t count = items.size(); count > 1; --count) {
            std::swap(items[count - 1], items[below(count)]);
        }
    }

    std::vector<Vertex> permutation(Vertex count) {
        std::vector<Vertex> places(count);
        std::iota(places.begin(), places.end(), 0);
        shuffle(places);
        return places;
    }

    Graph twoSided(Vertex left, Vertex right, std::size_t edgeCount) {
        std::vector<Edge> edges(edgeCount);
        for (Edge& edge : edges) {
            edge = {below(left), left + below(right)};
        }
        return Graph::twoSided(left, right, std::move(edges));
    }

    Graph general(Vertex count, std::size_t edgeCount) {
        std::vector<Edge> edges(edgeCount);
        for (Edge& edge : edges) {
            edge = {below(count), below(count)};
        }
        return Graph::general(count, std::move(edges));
    }

    /// Of any size up to the limit, and mostly sparse, since that makes long paths.
    Graph twoSided(Vertex mostVertices) {
        const Vertex left = 1 + below(mostVertices / 2);
        const Vertex right = below(2) == 0 ? left : 1 + below(mostVertices / 2);
        return twoSided(left, right, below(std::size_t{3} * (left + right)));
    }

    Graph general(Vertex mostVertices) {
        const Vertex count = 1 + below(mostVertices);
        return general(count, below(std::size_t{3} * count));
    }

    /// Two-sided or general, with even odds.
    Graph any(Vertex mostVertices) { return below(2) == 0 ? twoSided(mostVertices) : general(mostVertices); }

    /// Disjoint edges, anything from none to a maximal set.
    std::vector<Edge> pairsIn(const Graph& graph) {
        std::vector<Edge> edges = graph.edges();
        shuffle(edges);
        edges.resize(std::min<std::size_t>(edges.size(), below(2 * edges.size() + 1)));
        Matching matching(graph.vertexCount());
        for (const auto [u, v] : edges) {
            if (matching.isFree(u) && matching.isFree(v)) {
                matching.augment(std::vector{u, v});
            }
        }
        return matching.pairs();
    }

private:
    std::mt19937 engine_;
};

} // namespace matchstep::test
