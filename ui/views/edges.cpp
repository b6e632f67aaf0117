#include "views/node_link.h"

#include <QLineF>

namespace matchstep {
namespace {

/// More lines than this say nothing more, and take too long to paint.
constexpr std::size_t mostEdges = 2500;

class EdgeDrawer {
public:
    EdgeDrawer(const DrawingContext& context, const Placement& placement)
        : context_(context), emphasis_(context.emphasis), placement_(placement),
          weight_(std::clamp(placement.radius / 22, 0.3, 1.0)), inSearch_(!placement.waiting.empty()),
          inFlow_(placement.source && !inSearch_) {}

    std::size_t draw() {
        const std::size_t stride = collectEdges();
        drawProofBands();
        drawBands();
        std::erase_if(edges_, [this](Edge edge) { return current_.contains(edge); });
        edges_.insert(edges_.end(), current_.begin(), current_.end());
        for (const bool matched : {false, true}) {
            for (const Edge edge : edges_) {
                if (isMatched(edge) == matched) {
                    drawEdge(edge);
                }
            }
        }
        drawTerminalArcs();
        drawClaims(stride);
        drawMarks();
        return stride;
    }

private:
    [[nodiscard]] bool isMatched(Edge edge) const { return context_.matching().mate(edge.u) == edge.v; }
    [[nodiscard]] const Marks& marks(Vertex vertex) const { return emphasis_.state().marks(vertex); }

    /// In two columns an edge is worth drawing if an end is in sight; the rest would only be clutter passing through.
    [[nodiscard]] bool isInSight(Edge edge) const {
        return context_.graph().edgeCount() < mostEdges / 10 || context_.isInSight(placement_.at(edge.u)) ||
               context_.isInSight(placement_.at(edge.v));
    }

    [[nodiscard]] bool isInSearch(Edge edge) const {
        if (placement_.isWaiting(edge.u) || placement_.isWaiting(edge.v)) {
            return false;
        }
        const Marks& u = marks(edge.u);
        const Marks& v = marks(edge.v);
        const bool layered = emphasis_.script().search != Script::Search::Forest && std::abs(u.layer - v.layer) == 1 &&
                             std::min(u.layer, v.layer) % 2 == 0;
        const bool inBlossom = !emphasis_.blossoms().empty() && placement_.small[edge.u] && placement_.small[edge.v];
        return layered || inBlossom || isMatched(edge) || u.via == edge.v || v.via == edge.u ||
               (u.onPath && v.onPath && isWalked(edge));
    }

    [[nodiscard]] bool isWalked(Edge edge) const { return walked_.contains(edge); }

    std::size_t collectEdges() {
        for (const Emphasis::Walk& walk : emphasis_.walks()) {
            for (std::size_t i = 1; inSearch_ && i < walk.vertices.size() && walked_.size() < mostEdges; ++i) {
                walked_.insert(Edge{walk.vertices[i - 1], walk.vertices[i]}.ordered());
            }
        }
        for (const Vertex u : context_.graph().vertices()) {
            for (const Vertex v : context_.graph().neighbours(u)) {
                if (u < v && isInSight({u, v}) && (!inSearch_ || isInSearch({u, v}))) {
                    edges_.push_back({u, v});
                }
            }
        }
        const std::size_t stride = edges_.size() / mostEdges + 1;
        std::erase_if(edges_, [stride](Edge edge) { return qHashMulti(1, edge.u, edge.v) % stride != 0; });
        return stride;
    }

    Shape& addLine(Role role, Vertex from, Vertex to) {
        Shape& line = context_.scene.line(role, placement_.at(from), placement_.at(to), weight_);
        line.key = context_.key(role, from, to);
        return line;
    }

    Shape& addArrow(Role role, Vertex from, Vertex to) {
        QLineF line(placement_.at(from), placement_.at(to));
        line.setLength(std::max(line.length() - placement_.radiusOf(to) - 1.5, 1.0));
        Shape& arrow = context_.scene.arrow(role, line.p1(), line.p2(), weight_);
        arrow.key = context_.key(role, from, to);
        return arrow;
    }

    [[nodiscard]] bool isLink(Vertex u, Vertex v) const {
        return placement_.shows(u) && placement_.shows(v) &&
               (std::max(u, v) >= sinkVertex || context_.graph().hasEdge(u, v));
    }

    void drawProofBands() {
        if (!emphasis_.inProof()) {
            return;
        }
        const qreal blobRadius = placement_.radius * 1.5;
        for (const Edge edge : edges_) {
            const std::optional<Emphasis::Mark> u = emphasis_.proofMark(edge.u);
            const std::optional<Emphasis::Mark> v = emphasis_.proofMark(edge.v);
            if (u && v && u->role == Role::OddComponent && v->role == Role::OddComponent) {
                Shape& band = addLine(Role::OddComponent, edge.u, edge.v);
                band.tint = u->tint;
                band.weight = blobRadius / 20;
            } else if (u && v && (u->role == Role::HallGroup || v->role == Role::HallGroup) && placement_.radius > 6) {
                addLine(Role::HallGroup, edge.u, edge.v);
            }
        }
        for (const Vertex vertex : context_.graph().vertices()) {
            const std::optional<Emphasis::Mark> mark = emphasis_.proofMark(vertex);
            if (mark && mark->role == Role::OddComponent && placement_.radius > 2) {
                Shape& blob = context_.scene.disc(mark->role, placement_.at(vertex), blobRadius);
                blob.tint = mark->tint;
                blob.key = context_.key(mark->role, vertex);
            }
        }
    }

    /// The edges of the current step are drawn whatever else is left out.
    void standOut(Edge edge) {
        if (context_.graph().hasEdge(edge.u, edge.v)) {
            current_.insert(edge.ordered());
        }
    }

    void drawWalk(const Emphasis::Walk& walk) {
        const std::size_t length = walk.vertices.size() - 1;
        for (std::size_t i = 0; i < length; i += length / mostEdges + 1) {
            if (!isLink(walk.vertices[i], walk.vertices[i + 1])) {
                continue;
            }
            Shape& band = addLine(walk.role, walk.vertices[i], walk.vertices[i + 1]);
            band.tint = walk.tint;
            if (!walk.past) {
                standOut({walk.vertices[i], walk.vertices[i + 1]});
            }
            band.weight = walk.past ? weight_ * 0.8 : std::max(weight_, 0.5);
            if (walk.traced) {
                band.growFrom = static_cast<float>(i) / static_cast<float>(length);
                band.growTo = static_cast<float>(i + 1) / static_cast<float>(length);
            }
        }
    }

    void drawBands() {
        constexpr std::size_t mostWalks = 100;
        const std::span<const Emphasis::Walk> walks = emphasis_.walks();
        for (const Emphasis::Walk& walk : walks.last(std::min(walks.size(), mostWalks))) {
            if (!walk.past || inSearch_) {
                drawWalk(walk);
            }
        }
        if (const Vertex hovered = context_.options.hovered; context_.graph().contains(hovered) && !inSearch_) {
            const std::span<const Vertex> neighbours = context_.graph().neighbours(hovered);
            for (const Vertex neighbour : neighbours.first(std::min(neighbours.size(), mostWalks))) {
                addLine(Role::Hover, hovered, neighbour).key = 0;
            }
        }
        if (const std::optional<Edge> focus = emphasis_.focusEdge(); focus && isLink(focus->u, focus->v)) {
            addLine(Role::Focus, focus->u, focus->v).weight = std::max(weight_, 0.6);
            standOut(*focus);
        }
    }

    void drawEdge(Edge edge) {
        const bool matched = isMatched(edge);
        if (!matched && (emphasis_.claimer(edge.u) == edge.v || emphasis_.claimer(edge.v) == edge.u)) {
            return;
        }
        // The residual network: an edge points from the source's side until it carries flow, and then back.
        const bool forwards = matched == (emphasis_.script().terminals == Script::Terminals::SourceOnRight);
        Shape& shape = inFlow_ ? addArrow(matched ? Role::FlowArc : Role::ResidualArc, forwards ? edge.u : edge.v,
                                          forwards ? edge.v : edge.u)
                               : addLine(emphasis_.roleOf(edge), edge.u, edge.v);
        shape.key = context_.key(Role::MatchedEdge, edge.u, edge.v);
        shape.edge = edge;
        shape.opacity = emphasis_.isFaded(edge) ? DrawingContext::fadedOpacity : 1;
        weigh(shape, edge);
    }

    void weigh(Shape& shape, Edge edge) const {
        const bool matched = emphasis_.roleOf(edge) != Role::UnmatchedEdge;
        if (edges_.size() <= 80) {
            shape.weight = matched ? weight_ : 1;
        } else if (current_.contains(edge)) {
            shape.weight = matched ? std::max(weight_, 0.6) : 1.2;
            shape.opacity = 1;
        } else {
            // In a crowd the rest steps back. One pixel wide, a dashed line takes the raster painter's fast path.
            shape.weight = matched ? weight_ : 0.66;
            shape.opacity *= (matched ? 1 : 0.6) * (current_.size() > 1 ? 0.45 : 1);
        }
    }

    void drawTerminalArc(Vertex vertex, Vertex terminal) {
        const bool free = context_.matching().isFree(vertex);
        const bool towardsTerminal = free == (terminal == sinkVertex);
        Shape& arc = addArrow(free ? Role::ResidualArc : Role::FlowArc, towardsTerminal ? vertex : terminal,
                              towardsTerminal ? terminal : vertex);
        if (towardsTerminal) {
            QLineF line(arc.a, placement_.at(terminal));
            line.setLength(line.length() - std::max(placement_.radius, 16.0) - 2);
            arc.b = line.p2();
        }
        arc.key = context_.key(Role::MatchedEdge, vertex, terminal);
        arc.weight = free ? std::max(weight_, 0.66) : weight_ * 0.75;
        arc.opacity = context_.opacity(vertex);
    }

    void drawTerminalArcs() {
        const Graph& graph = context_.graph();
        const bool sourceOnRight = emphasis_.script().terminals == Script::Terminals::SourceOnRight;
        const Vertex stride = graph.vertexCount() / 400 + 1;
        for (Vertex vertex = 0; placement_.source && vertex < graph.vertexCount(); vertex += stride) {
            const bool atEnd = marks(vertex).layer == (graph.isLeft(vertex) ? 0 : emphasis_.state().shortest());
            if (!inSearch_ || (atEnd && (context_.matching().isFree(vertex) || marks(vertex).onPath))) {
                drawTerminalArc(vertex, graph.isLeft(vertex) == sourceOnRight ? sinkVertex : sourceVertex);
            }
        }
    }

    void drawClaims(std::size_t stride) {
        for (const Vertex vertex : emphasis_.state().touched()) {
            const Vertex claimer = emphasis_.claimer(vertex);
            if (claimer == noVertex || !isInSight({claimer, vertex})) {
                continue;
            }
            const bool current = emphasis_.isFocus(vertex) && emphasis_.isFocus(claimer);
            if (current || qHashMulti(1, std::min(claimer, vertex), std::max(claimer, vertex)) % stride == 0) {
                Shape& arrow = addArrow(Role::Claim, claimer, vertex);
                arrow.weight = std::max(weight_, 0.55) * (current ? 1.5 : 1);
                arrow.opacity = emphasis_.isLive(claimer) && !emphasis_.isFaded(vertex) ? 1 : 0.4;
                arrow.growTo = 1;
                arrow.edge = Edge{claimer, vertex}.ordered();
            }
        }
    }

    /// The marks that the user made: starting pairs and selected edges.
    void drawMarks() {
        const std::vector<Edge>& starting = emphasis_.playback().content.plan.drawnPairs;
        for (const Edge edge : edges_) {
            if (context_.options.selection.edges.contains(edge)) {
                const QLineF normal = QLineF(placement_.at(edge.u), placement_.at(edge.v)).normalVector().unitVector();
                for (const qreal offset : {-6.0, 6.0}) {
                    const QPointF shift = QPointF(normal.dx(), normal.dy()) * offset;
                    context_.scene.line(Role::Selection, placement_.at(edge.u) + shift, placement_.at(edge.v) + shift,
                                        0.75);
                }
            }
            if (placement_.small.empty() && std::ranges::binary_search(starting, edge)) {
                const QPointF at = placement_.at(edge.u) * 0.75 + placement_.at(edge.v) * 0.25;
                context_.scene.box(Role::StartPair, squareAround(at, 3 + 4 * weight_)).key =
                    context_.key(Role::StartPair, edge.u, edge.v);
            }
        }
    }

    const DrawingContext& context_;
    const Emphasis& emphasis_;
    const Placement& placement_;
    qreal weight_;
    bool inSearch_;
    bool inFlow_;
    std::vector<Edge> edges_;
    std::set<Edge> walked_;
    std::set<Edge> current_;
};

} // namespace

std::size_t drawEdges(const DrawingContext& context, const Placement& placement) {
    return EdgeDrawer(context, placement).draw();
}

} // namespace matchstep
