#pragma once

#include "graph/named_graph.h"

#include <QString>

namespace matchstep {

/// At most `most` vertices whose names hold the text, in any case: first those that are it, then those that begin with
/// it, then the rest, each in the graph's order.
[[nodiscard]] std::vector<Vertex> findByName(const Names& names, const QString& text, std::size_t most);

} // namespace matchstep
