#include "generators/construction.h"

namespace matchstep::generators {

Graph withSides(Vertex side, std::vector<Edge> edges) {
    for (Edge& edge : edges) {
        edge.v += side;
    }
    return Graph::twoSided(side, side, std::move(edges));
}

Graph withShuffledSides(Vertex side, std::vector<Edge> edges, Draws& draws) {
    const std::vector<Vertex> left = draws.permutation(side);
    const std::vector<Vertex> right = draws.permutation(side);
    for (Edge& edge : edges) {
        edge = {left[edge.u], right[edge.v]};
    }
    return withSides(side, std::move(edges));
}

Graph withShuffledVertices(Vertex count, std::vector<Edge> edges, Draws& draws) {
    const std::vector<Vertex> places = draws.permutation(count);
    for (Edge& edge : edges) {
        edge = {places[edge.u], places[edge.v]};
    }
    return Graph::general(count, std::move(edges));
}

Vertex wholeSquareRoot(Vertex number) {
    Vertex root = 0;
    while (root + 1 <= number / (root + 1)) {
        ++root;
    }
    return root;
}

} // namespace matchstep::generators
