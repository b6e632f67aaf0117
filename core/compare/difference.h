#pragma once

#include "graph/matching.h"

namespace matchstep {

/// One component of M ⊕ N, whose edges lie in M and N in turn.
struct Piece {
    enum class Form : std::uint8_t {
        AugmentsM, ///< A path with one more edge of N than of M.
        AugmentsN,
        EvenPath,
        EvenCycle,
    };

    Form form = Form::EvenPath;
    /// From one end to the other. A cycle ends with its first vertex again.
    std::vector<Vertex> vertices;
};

/// The paths that augment M outnumber those that augment N by |N| − |M|. O(V).
[[nodiscard]] std::vector<Piece> symmetricDifference(const Graph& graph, const Matching& m, const Matching& n);

} // namespace matchstep
