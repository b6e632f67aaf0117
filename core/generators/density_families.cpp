// Families in which every pair of vertices has the same chance of an edge.

#include "generators/builders.h"
#include "generators/construction.h"

#include <algorithm>

namespace matchstep::generators {
namespace {

std::uint64_t pairsAmong(std::uint64_t count) {
    return count * (count - 1) / 2;
}

/// The mean and a thousandth more, which near maxEdges is ten standard deviations or more.
std::uint64_t mostEdgesAmong(std::uint64_t pairs, double density) {
    const double chance = density > 0 ? std::min(density, 1.0) : 0;
    const auto mean = static_cast<std::uint64_t>(static_cast<double>(pairs) * chance);
    return std::min(pairs, mean + mean / 1000 + 1000);
}

/// Calls `take` with each chosen number below `pairs`, in increasing order.
template <class Take>
void choosePairs(std::uint64_t pairs, const FamilyOptions& options, Take take) {
    Draws draws(options.seed);
    const GeometricGaps gaps(options.density);
    for (std::uint64_t pair = gaps.next(draws); pair < pairs; pair += 1 + gaps.next(draws)) {
        take(pair);
    }
}

} // namespace

std::uint64_t edgesOfComplete(const FamilyOptions& options) {
    return std::uint64_t{options.size} * options.size;
}

std::uint64_t mostEdgesOfRandomTwoSided(const FamilyOptions& options) {
    return mostEdgesAmong(edgesOfComplete(options), options.density);
}

std::uint64_t mostEdgesOfRandomGeneral(const FamilyOptions& options) {
    return mostEdgesAmong(pairsAmong(options.size), options.density);
}

Graph complete(const FamilyOptions& options) {
    return randomTwoSided({.size = options.size, .density = 1});
}

Graph randomTwoSided(const FamilyOptions& options) {
    std::vector<Edge> edges;
    edges.reserve(mostEdgesOfRandomTwoSided(options));
    choosePairs(edgesOfComplete(options), options, [&](std::uint64_t pair) {
        edges.push_back({static_cast<Vertex>(pair / options.size), static_cast<Vertex>(pair % options.size)});
    });
    return withSides(options.size, std::move(edges));
}

Graph randomGeneral(const FamilyOptions& options) {
    std::vector<Edge> edges;
    edges.reserve(mostEdgesOfRandomGeneral(options));
    // Pairs are numbered by their later end: 0-1, 0-2, 1-2, 0-3, …
    Vertex later = 1;
    choosePairs(pairsAmong(options.size), options, [&](std::uint64_t pair) {
        while (pair >= pairsAmong(later + 1)) {
            ++later;
        }
        edges.push_back({static_cast<Vertex>(pair - pairsAmong(later)), later});
    });
    return Graph::general(options.size, std::move(edges));
}

} // namespace matchstep::generators
