#pragma once

#include "graph/graph.h"

#include <QProcess>
#include <QStandardPaths>

namespace matchstep::test {

/// Kept apart from the program's own reader of graph6, so that a fault there hides none here.
inline Graph fromSmallGraph6(const QByteArray& line) {
    const auto count = static_cast<Vertex>(line[0] - '?');
    std::vector<Edge> edges;
    int bit = 0;
    for (Vertex v = 1; v < count; ++v) {
        for (Vertex u = 0; u < v; ++u, ++bit) {
            if (((line[1 + bit / 6] - '?') >> (5 - bit % 6) & 1) != 0) {
                edges.push_back({u, v});
            }
        }
    }
    return Graph::general(count, std::move(edges));
}

/// Every connected graph of that size up to isomorphism, as nauty lists them, each with one set of vertices.
inline std::vector<Graph> connectedGraphs(int vertices, bool onlyBipartite) {
    QProcess geng;
    geng.start(QStandardPaths::findExecutable("nauty-geng").isEmpty() ? "geng" : "nauty-geng",
               {onlyBipartite ? "-cbq" : "-cq", QString::number(vertices)});
    if (!geng.waitForFinished(-1)) {
        qWarning("This test needs geng, from the package nauty.");
    }
    std::vector<Graph> graphs;
    while (geng.canReadLine()) {
        graphs.push_back(fromSmallGraph6(geng.readLine()));
    }
    return graphs;
}

} // namespace matchstep::test
