#pragma once

#include "views/illustrator.h"

namespace matchstep {

/// Shapes to go behind a picture of a two-sided graph. The matching is maximum.

/// A band for each edge that is in every maximum matching, or in none.
[[nodiscard]] Scene edgeUseBands(const Graph& graph, const Matching& matching, const Picture& picture);
/// In the Matrix view, a frame round each block of the block-triangular form.
[[nodiscard]] Scene blockFrames(const Graph& graph, const Matching& matching, const Picture& picture);

} // namespace matchstep
