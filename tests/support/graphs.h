#pragma once

#include "graph/two_colouring.h"

#include <QStringList>

#include <algorithm>

/// Graphs written as text, such as "1-a 1-b 2".
namespace matchstep::test {

inline constexpr const char* greedyTrapEdges = "1-a 1-b 1-e 2-a 2-b 2-e 3-d 3-e 4-c 4-d 5-c 5-d";
inline constexpr const char* walkthroughEdges = "1-a 1-b 2-a 3-b 3-c";

/// The first vertex of that name, or noVertex.
inline Vertex vertexNamed(const Names& names, const QString& name) {
    for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
        if (names[vertex] == name.toStdString()) {
            return vertex;
        }
    }
    return noVertex;
}

inline std::vector<Vertex> verticesNamed(const Names& names, const QString& text) {
    std::vector<Vertex> vertices;
    for (const QString& name : text.split(' ', Qt::SkipEmptyParts)) {
        vertices.push_back(vertexNamed(names, name));
    }
    return vertices;
}

inline std::vector<Edge> edgesNamed(const Names& names, const QString& text) {
    std::vector<Edge> edges;
    for (const QString& word : text.split(' ')) {
        if (const QStringList ends = word.split('-'); ends.size() == 2) {
            edges.push_back({vertexNamed(names, ends[0]), vertexNamed(names, ends[1])});
        }
    }
    return edges;
}

/// One set of vertices, in natural order. A word without a dash is a vertex on its own.
inline NamedGraph generalGraph(const QString& text) {
    QStringList words = QString(text).replace('-', ' ').split(' ', Qt::SkipEmptyParts);
    words.removeDuplicates();
    std::ranges::sort(words, naturalLess, &QString::toStdString);
    NamedGraph named;
    for (const QString& word : words) {
        named.names.add(word.toStdString());
    }
    named.graph = Graph::general(named.names.size(), edgesNamed(named.names, text));
    return named;
}

/// Numbers go left and letters right.
inline NamedGraph twoSidedGraph(const QString& text) {
    const NamedGraph named = generalGraph(text);
    std::vector<bool> onLeft;
    for (const Vertex vertex : named.graph.vertices()) {
        onLeft.push_back(named.names[vertex].front() <= '9');
    }
    return inColumns(named, onLeft);
}

/// Names each vertex by its place.
inline NamedGraph numbered(Graph graph) {
    NamedGraph named{std::move(graph), {}, {}, {}};
    for (const Vertex vertex : named.graph.vertices()) {
        named.names.add(std::to_string(vertex));
    }
    return named;
}

/// The graph in columns if it is bipartite, else as it is.
inline Graph withSidesIfAny(const Graph& graph) {
    const TwoColouring colouring = twoColour(graph);
    return colouring.oddCycle.empty() ? inColumns(numbered(graph), colouring.onLeft).graph : graph;
}

inline QString spelt(const Names& names, std::span<const Vertex> vertices) {
    QStringList words;
    for (const Vertex vertex : vertices) {
        words << QString::fromStdString(std::string(names[vertex]));
    }
    return words.join(' ');
}

inline QString spelt(std::span<const Edge> edges) {
    QStringList words;
    for (const auto [u, v] : edges) {
        words << QString("%1-%2").arg(u).arg(v);
    }
    return words.join(' ');
}

} // namespace matchstep::test
