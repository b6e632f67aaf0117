#include "document/orders.h"

#include <algorithm>
#include <numeric>

namespace matchstep {
namespace {

std::vector<Vertex> presentOrder(const Graph& graph) {
    std::vector<Vertex> order(graph.vertexCount());
    std::iota(order.begin(), order.end(), 0);
    return order;
}

std::vector<Vertex> rowsOf(const std::vector<Vertex>& order) {
    std::vector<Vertex> rows(order.size());
    for (Vertex row = 0; row < order.size(); ++row) {
        rows[order[row]] = row;
    }
    return rows;
}

/// Sorts one side by the mean row of each vertex's neighbours; those without any go last.
void sweep(const Graph& graph, std::vector<Vertex>& order, bool left) {
    const std::vector<Vertex> rows = rowsOf(order);
    const std::span<Vertex> side =
        left ? std::span(order).first(graph.leftCount()) : std::span(order).last(graph.rightCount());
    std::vector<double> centres(order.size());
    for (const Vertex vertex : side) {
        for (const Vertex neighbour : graph.neighbours(vertex)) {
            centres[vertex] += rows[neighbour];
        }
        centres[vertex] = graph.degree(vertex) == 0 ? graph.vertexCount() : centres[vertex] / graph.degree(vertex);
    }
    std::ranges::stable_sort(side, {}, [&centres](Vertex vertex) { return centres[vertex]; });
}

} // namespace

std::vector<Vertex> orderByName(const NamedGraph& named) {
    std::vector<Vertex> order = presentOrder(named.graph);
    std::ranges::stable_sort(order, naturalLess, [&named](Vertex vertex) { return named.names[vertex]; });
    return order;
}

std::uint64_t countCrossings(const Graph& graph, const std::vector<Vertex>& rows) {
    std::vector<Edge> edges = graph.edges();
    for (Edge& edge : edges) {
        edge = {rows[edge.u], rows[edge.v]};
    }
    std::ranges::sort(edges);
    // A Fenwick tree counts the earlier edges that end no lower.
    std::vector<std::uint32_t> tree(rows.size() + 1);
    std::uint64_t crossings = 0;
    std::uint64_t earlier = 0;
    for (const Edge edge : edges) {
        crossings += earlier++;
        for (std::size_t i = edge.v + 1; i > 0; i &= i - 1) {
            crossings -= tree[i];
        }
        for (std::size_t i = edge.v + 1; i < tree.size(); i += i & (~i + 1)) {
            ++tree[i];
        }
    }
    return crossings;
}

std::vector<Vertex> orderWithFewCrossings(const Graph& graph) {
    const int sweeps = graph.edgeCount() > 50'000 ? 2 : 24;
    std::vector<Vertex> best = presentOrder(graph);
    std::uint64_t fewest = countCrossings(graph, best);
    for (const int firstSide : {0, 1}) {
        std::vector<Vertex> order = presentOrder(graph);
        for (int round = 0; round < sweeps && fewest > 0; ++round) {
            sweep(graph, order, round % 2 == firstSide);
            if (const std::uint64_t crossings = countCrossings(graph, rowsOf(order)); crossings < fewest) {
                fewest = crossings;
                best = order;
            }
        }
    }
    return best;
}

} // namespace matchstep
