#pragma once

#include <functional>
#include <utility>
#include <vector>

/// Other libraries' solvers. This part is C++17, because LEMON's headers do not compile as C++20.
namespace matchstep::bench {

struct PeerInput {
    int vertexCount = 0;
    /// 0 for a general graph.
    int leftCount = 0;
    /// In increasing order, each with its earlier end first.
    std::vector<std::pair<int, int>> edges;
};

/// Solves once, and returns the number of pairs.
using Solver = std::function<unsigned()>;

/// Each builds the library's own form of the graph, which is not timed.
Solver prepareIgraph(const PeerInput& input);
Solver prepareBtf(const PeerInput& input);
Solver prepareLemon(const PeerInput& input);

} // namespace matchstep::bench
