#pragma once

#include <optional>
#include <utility>
#include <vector>

namespace matchstep::test {

/// The size of a maximum matching according to LEMON; empty if the tests were built without it.
std::optional<unsigned> lemonMaximum(unsigned vertexCount, const std::vector<std::pair<int, int>>& edges);

} // namespace matchstep::test
