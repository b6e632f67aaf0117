#pragma once

#include "graph/named_graph.h"

#include <QCoreApplication>

namespace matchstep {

/// How sentences call a vertex. Where the two sides share names, "row 3" or "left 3" tells them apart.
class VertexNames {
    Q_DECLARE_TR_FUNCTIONS(VertexNames)

public:
    static constexpr std::size_t longestInSentence = 8;

    /// Keeps the reference.
    explicit VertexNames(const NamedGraph& graph);

    /// The name alone, for labels. Also knows sourceVertex and sinkVertex.
    [[nodiscard]] QString bare(Vertex vertex) const;
    /// The same with a letter for the side where that is needed, as in "r3": for places that mix the sides.
    [[nodiscard]] QString brief(Vertex vertex) const;
    [[nodiscard]] QString operator()(Vertex vertex) const;
    /// "1, 2 and 3", or "rows 1, 2 and 3"; a long list is cut short, with the number left out.
    [[nodiscard]] QString list(std::span<const Vertex> vertices, std::size_t longest = longestInSentence) const;
    /// "e–3–d–5"; a long path loses its middle.
    [[nodiscard]] QString path(std::span<const Vertex> vertices) const;
    /// The side's title, or "Left" or "Right".
    [[nodiscard]] QString sideTitle(bool left) const;
    [[nodiscard]] bool sidesShareNames() const { return sidesShareNames_; }
    [[nodiscard]] const NamedGraph& graph() const { return graph_; }

private:
    const NamedGraph& graph_;
    bool sidesShareNames_;
    bool isMatrix_;
};

} // namespace matchstep
