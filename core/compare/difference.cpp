#include "compare/difference.h"

namespace matchstep {
namespace {

/// Leaves `first` along its edge in M, or along that in N if it has none.
Piece followPiece(Vertex first, const Matching& m, const Matching& n) {
    const bool beginsInM = !m.isFree(first);
    std::vector<Vertex> vertices{first};
    for (bool inM = beginsInM; vertices.size() == 1 || vertices.back() != first; inM = !inM) {
        const Vertex next = (inM ? m : n).mate(vertices.back());
        if (next == noVertex) {
            const Piece::Form odd = beginsInM ? Piece::Form::AugmentsN : Piece::Form::AugmentsM;
            return {vertices.size() % 2 == 0 ? odd : Piece::Form::EvenPath, vertices};
        }
        vertices.push_back(next);
    }
    return {Piece::Form::EvenCycle, vertices};
}

} // namespace

std::vector<Piece> symmetricDifference(const Graph& graph, const Matching& m, const Matching& n) {
    std::vector<Piece> pieces;
    std::vector<bool> seen(graph.vertexCount());
    // Paths are entered at an end; whatever is left after them lies on cycles.
    for (const bool endsOnly : {true, false}) {
        for (const Vertex vertex : graph.vertices()) {
            if (seen[vertex] || m.mate(vertex) == n.mate(vertex) ||
                (endsOnly && !m.isFree(vertex) && !n.isFree(vertex))) {
                continue;
            }
            pieces.push_back(followPiece(vertex, m, n));
            for (const Vertex member : pieces.back().vertices) {
                seen[member] = true;
            }
        }
    }
    return pieces;
}

} // namespace matchstep
