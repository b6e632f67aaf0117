#pragma once

#include "generators/draws.h"

namespace matchstep::generators {

/// From edges whose u counts from 0 on the left and whose v counts from 0 on the right.
[[nodiscard]] Graph withSides(Vertex side, std::vector<Edge> edges);

/// The same with both sides relabelled at random, so that the order gives no algorithm a hint.
[[nodiscard]] Graph withShuffledSides(Vertex side, std::vector<Edge> edges, Draws& draws);

/// A general graph, relabelled at random.
[[nodiscard]] Graph withShuffledVertices(Vertex count, std::vector<Edge> edges, Draws& draws);

/// Rounded down.
[[nodiscard]] Vertex wholeSquareRoot(Vertex number);

} // namespace matchstep::generators
