#include "text/vertex_names.h"

#include "text/translate.h"
#include "trace/event.h"

#include <unordered_set>

namespace matchstep {
namespace {

bool findSharedName(const NamedGraph& named) {
    // A numbered graph shares its first name, and is answered without building the set.
    const Graph& graph = named.graph;
    if (graph.leftCount() == 0 || graph.rightCount() == 0) {
        return false;
    }
    if (named.names[0] == named.names[graph.leftCount()]) {
        return true;
    }
    std::unordered_set<std::string_view> left;
    for (const Vertex vertex : graph.left()) {
        left.insert(named.names[vertex]);
    }
    for (const Vertex vertex : graph.right()) {
        if (left.contains(named.names[vertex])) {
            return true;
        }
    }
    return false;
}

} // namespace

VertexNames::VertexNames(const NamedGraph& graph) : graph_(graph), sidesShareNames_(findSharedName(graph)) {}

QString VertexNames::bare(Vertex vertex) const {
    if (vertex == sourceVertex || vertex == sinkVertex) {
        return vertex == sourceVertex ? "s" : "t";
    }
    // A name may hold line breaks, which a label or a sentence has no room for.
    return toQString(graph_.names[vertex]).simplified();
}

QString VertexNames::operator()(Vertex vertex) const {
    if (!sidesShareNames_ || !graph_.graph.contains(vertex)) {
        return bare(vertex);
    }
    const bool left = graph_.graph.isLeft(vertex);
    if (graph_.leftTitle == "Rows" && graph_.rightTitle == "Columns") {
        return (left ? tr("row %1") : tr("column %1")).arg(bare(vertex));
    }
    return (left ? tr("left %1") : tr("right %1")).arg(bare(vertex));
}

QString VertexNames::list(std::span<const Vertex> vertices) const {
    constexpr std::size_t longest = 8;
    const std::size_t shown = vertices.size() > longest ? longest - 2 : vertices.size();
    const bool oneSide = std::ranges::all_of(
        vertices, [&](Vertex vertex) { return graph_.graph.isLeft(vertex) == graph_.graph.isLeft(vertices.front()); });
    QStringList names;
    for (const Vertex vertex : vertices.first(shown)) {
        names << (oneSide ? bare(vertex) : (*this)(vertex));
    }
    if (shown < vertices.size()) {
        names << tr("%Ln more", nullptr, static_cast<int>(vertices.size() - shown));
    }
    if (names.size() < 2) {
        return names.value(0, tr("nobody"));
    }
    const QString last = names.takeLast();
    return tr("%1 and %2").arg(names.join(", "), last);
}

QString VertexNames::path(std::span<const Vertex> vertices) const {
    constexpr std::size_t shownAtEachEnd = 6;
    QStringList names;
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        if (i == shownAtEachEnd && vertices.size() > 2 * shownAtEachEnd + 2) {
            names << "…";
            i = vertices.size() - shownAtEachEnd;
        }
        names << bare(vertices[i]);
    }
    return names.join("–");
}

QString VertexNames::sideTitle(bool left) const {
    const std::string& title = left ? graph_.leftTitle : graph_.rightTitle;
    if (title.empty()) {
        return left ? tr("Left") : tr("Right");
    }
    return toQString(title).simplified();
}

} // namespace matchstep
