#include "views/node_link.h"

#include "scene/fonts.h"

#include <unordered_set>

namespace matchstep {
namespace {

void drawTerminals(const DrawingContext& context, const Placement& placement) {
    for (const Vertex terminal : {sourceVertex, sinkVertex}) {
        if (!placement.shows(terminal)) {
            continue;
        }
        const qreal radius = std::max(placement.radius, 16.0);
        if (context.emphasis.isFocus(terminal)) {
            context.scene.disc(Role::Focus, placement.at(terminal), radius * 1.34);
        }
        Shape& disc = context.scene.disc(Role::Terminal, placement.at(terminal), radius);
        disc.text = context.names().bare(terminal);
        disc.textSize = qRound(7 + radius * 0.56);
        disc.key = context.key(Role::Terminal, terminal);
    }
}

/// In a crowd, a vertex that matters is drawn large enough to hold a short name.
void drawMagnified(const DrawingContext& context, const Placement& placement, Vertex vertex) {
    constexpr qreal radius = 12;
    const bool fits = textWidth(context.names().bare(vertex), 12, true) <= radius * 1.8;
    context.addHalos(vertex, placement.at(vertex), fits ? radius : radius / 2);
    context.addVertex(vertex, placement.at(vertex), fits ? radius : radius / 2, fits ? 12 : 0);
}

} // namespace

void drawVertices(const DrawingContext& context, const Placement& placement) {
    const bool crowded = placement.radius < 6;
    std::vector<Vertex> plain;
    std::vector<Vertex> magnified;
    // Vertices on the same spot would only paint over each other.
    std::unordered_set<std::int64_t> taken;
    const qreal spot = context.graph().vertexCount() > 3000 && placement.source == std::nullopt &&
                               placement.labels == Placement::Labels::Around
                           ? 9
                           : 2;
    for (const Vertex vertex : context.graph().vertices()) {
        const QPointF at = placement.at(vertex);
        if (!context.isInSight(at)) {
            continue;
        }
        if (crowded && context.isProminent(vertex)) {
            magnified.push_back(vertex);
        } else if (!crowded || taken.insert(qRound64(at.x() / spot) * 65536 + qRound64(at.y() / spot)).second) {
            plain.push_back(vertex);
        }
    }
    for (const Vertex vertex : plain) {
        context.addHalos(vertex, placement.at(vertex), placement.radiusOf(vertex));
    }
    for (const Vertex vertex : plain) {
        const qreal radius = placement.radiusOf(vertex);
        const int textSize = qRound(placement.innerTextSize * std::min(1.0, 1.15 * radius / placement.radius));
        context.addVertex(vertex, placement.at(vertex), radius, textSize);
    }
    for (const Vertex vertex : magnified) {
        drawMagnified(context, placement, vertex);
    }
    drawTerminals(context, placement);
}

} // namespace matchstep
