#include "views/node_link.h"

#include "scene/fonts.h"

#include <QLineF>

#include <cmath>

namespace matchstep {
namespace {

constexpr qreal lineHeight = 12;

/// Labels beside one of the two columns, from the inside outwards: name, badge, note. Where rows are lower than a
/// line of text, they take turns in up to three lanes.
class ColumnLabels {
public:
    ColumnLabels(const DrawingContext& context, const Placement& placement, int side)
        : context_(context), placement_(placement), side_(side), outwards_(side == 0 ? -1 : 1),
          anchor_(side == 0 ? Anchor::End : Anchor::Start), pitch_(placement.pitch.at(side)),
          lanes_(static_cast<int>(std::min(std::ceil(lineHeight / pitch_), 99.0))),
          inner_(placement.columnX.at(side) +
                 outwards_ * (std::max(placement.radius * 1.34, placement.radius < 6 ? 14.0 : 0.0) + 7)),
          room_(context.area.width() * 0.305 - std::abs(inner_ - placement.columnX.at(side)) - 12),
          nameSize_(std::clamp(static_cast<int>(pitch_ * 0.7), 11, 19)),
          noteSize_(std::clamp(static_cast<int>(pitch_ * 0.6), 10, 15)) {
        if (placement.innerTextSize == 0) {
            const QString& widest = context.emphasis.playback().drawing->widestNames.at(side);
            nameWidth_ = std::min(textWidth(widest, nameSize_, true) + 1, room_ * 0.62);
        }
    }

    void draw() {
        const qreal laneWidth = nameWidth_ + 24;
        const bool named = lanes_ == 1 || (lanes_ <= 3 && lanes_ * laneWidth <= room_);
        const qreal calloutOffset = named ? lanes_ * laneWidth : 0;
        Vertex row = 0;
        for (const Vertex vertex : side_ == 0 ? context_.graph().left() : context_.graph().right()) {
            const int lane = static_cast<int>(row++ % lanes_);
            if (!context_.isInSight(placement_.at(vertex))) {
                continue;
            }
            if (lanes_ == 1) {
                drawRow(vertex);
                continue;
            }
            if (named) {
                drawInLane(vertex, lane * laneWidth);
            }
            if (context_.isProminent(vertex)) {
                drawCallout(vertex, calloutOffset);
            }
        }
    }

private:
    [[nodiscard]] QPointF at(Vertex vertex, qreal offset) const {
        return {inner_ + outwards_ * offset, placement_.at(vertex).y()};
    }

    void drawName(Vertex vertex, qreal offset) {
        const QString name = elided(context_.names().bare(vertex), nameWidth_, nameSize_, true);
        context_.addLabel(Role::Name, vertex, at(vertex, offset), name, nameSize_, anchor_).opacity =
            context_.emphasis.isFaded(vertex) ? 0.5 : 1;
    }

    void drawRow(Vertex vertex) {
        qreal offset = 0;
        if (nameWidth_ > 0) {
            drawName(vertex, 0);
            offset = nameWidth_ + 10;
        }
        if (const auto badge = context_.emphasis.badge(vertex, room_ - offset < 150)) {
            offset += context_.addBadge(vertex, *badge, at(vertex, offset), pitch_ < 19 ? 10 : std::min(noteSize_, 14),
                                        anchor_) +
                      8;
        }
        if (const Emphasis::Mark note = context_.emphasis.note(vertex); !note.text.isEmpty() && room_ - offset > 30) {
            context_.addLabel(note.role, vertex, at(vertex, offset), elided(note.text, room_ - offset, noteSize_),
                              noteSize_, anchor_);
        }
    }

    void drawInLane(Vertex vertex, qreal offset) {
        if (offset > 0) {
            context_.scene.line(Role::Rule, placement_.at(vertex) + QPointF(outwards_ * 5, 0), at(vertex, offset - 3));
        }
        drawName(vertex, offset);
        if (const auto badge = context_.emphasis.badge(vertex, true)) {
            context_.addBadge(vertex, *badge, at(vertex, offset + nameWidth_ + 2), 9, anchor_);
        }
    }

    void drawCallout(Vertex vertex, qreal offset) {
        QStringList parts{context_.names()(vertex)};
        if (const auto badge = context_.emphasis.badge(vertex, false)) {
            parts << badge->text;
        }
        parts << context_.emphasis.note(vertex).text;
        parts.removeAll(QString());
        QPointF place = at(vertex, offset);
        place.setY(std::max(place.y(), lastCalloutY_ + 17));
        lastCalloutY_ = place.y();
        context_.scene.text(Role::ClaimNote, place, elided(parts.join(" · "), room_ - offset, 14), 14, anchor_);
    }

    const DrawingContext& context_;
    const Placement& placement_;
    int side_;
    qreal outwards_;
    Anchor anchor_;
    qreal pitch_;
    int lanes_;
    qreal inner_;
    qreal room_;
    int nameSize_;
    int noteSize_;
    qreal nameWidth_ = 0;
    qreal lastCalloutY_ = -1000;
};

/// Labels round vertices that may be anywhere. Each takes the free spot that the fewest lines cross.
class ScatteredLabels {
public:
    ScatteredLabels(const DrawingContext& context, const Placement& placement)
        : context_(context), placement_(placement) {
        constexpr std::size_t mostLabelled = 250;
        for (const Vertex vertex : context.graph().vertices()) {
            if (context.isInSight(placement.at(vertex))) {
                vertices_.push_back(vertex);
            }
        }
        if (vertices_.size() > mostLabelled) {
            std::erase_if(vertices_, [&context](Vertex vertex) { return !context.isProminent(vertex); });
            return;
        }
        for (const Shape& shape : context.scene.shapes) {
            if (shape.vertex != noVertex || shape.form == Form::Text || shape.role == Role::Terminal) {
                taken_.push_back(shape.bounds());
            } else if ((shape.form == Form::Line || shape.form == Form::Arrow) && shape.role != Role::Hover &&
                       shape.role != Role::Focus && lines_.size() < mostLabelled) {
                lines_.emplace_back(shape.a, shape.b);
            }
        }
    }

    void draw() {
        const bool inSearch = !placement_.waiting.empty();
        const int size = std::clamp(qRound(7 + placement_.radius * 0.5), 11, 14);
        std::ranges::stable_partition(vertices_, [this](Vertex vertex) { return context_.emphasis.isFocus(vertex); });
        for (const Vertex vertex : vertices_) {
            if (placement_.innerTextSize == 0 && (!placement_.isWaiting(vertex) || context_.isProminent(vertex))) {
                place(vertex, {Role::Name, elided(context_.names().bare(vertex), 150, size, true)}, size);
            }
        }
        for (const Vertex vertex : vertices_) {
            if (const auto badge = context_.emphasis.badge(vertex, true); badge && !inSearch) {
                place(vertex, *badge, size - 1);
            }
        }
        for (const Vertex vertex : vertices_) {
            const bool roomy = placement_.radius >= 11 && placement_.radiusOf(vertex) == placement_.radius &&
                               !placement_.isWaiting(vertex);
            // In a search, the picture itself says who claims whom.
            const bool evident = inSearch && context_.emphasis.script().search == Script::Search::Forest &&
                                 !context_.emphasis.state().marks(vertex).ruledOut &&
                                 !context_.matching().isFree(vertex);
            if (const Emphasis::Mark note = context_.emphasis.note(vertex); roomy && !evident && !note.text.isEmpty()) {
                place(vertex, note, size - 1);
            }
        }
    }

private:
    [[nodiscard]] std::ptrdiff_t crossings(const QRectF& rect) const {
        const QLineF falling(rect.topLeft(), rect.bottomRight());
        const QLineF rising(rect.bottomLeft(), rect.topRight());
        return std::ranges::count_if(lines_, [&](const QLineF& line) {
            return line.intersects(falling) == QLineF::BoundedIntersection ||
                   line.intersects(rising) == QLineF::BoundedIntersection;
        });
    }

    void place(Vertex vertex, const Emphasis::Mark& mark, int size) {
        const bool isBadge = mark.role == Role::LayerBadge;
        const QPointF half(textWidth(mark.text, size, mark.role == Role::Name || isBadge) / 2 + (isBadge ? 7 : 1),
                           size * (isBadge ? 0.8 : 0.55));
        const qreal radius = placement_.radius < 6 && context_.isProminent(vertex) ? 12 : placement_.radiusOf(vertex);
        const qreal clear = radius * 1.22 + 2;
        constexpr std::array directions{QPointF(0, -1),     QPointF(0, 1),       QPointF(1, 0),     QPointF(-1, 0),
                                        QPointF(0.9, -0.9), QPointF(-0.9, -0.9), QPointF(0.9, 0.9), QPointF(-0.9, 0.9)};
        std::optional<QRectF> best;
        std::ptrdiff_t fewest = 0;
        for (const QPointF direction : directions) {
            const QPointF centre =
                placement_.at(vertex) + QPointF(direction.x() * (clear + half.x()), direction.y() * (clear + half.y()));
            const QRectF rect(centre - half, centre + half);
            if (!context_.area.contains(rect) ||
                std::ranges::any_of(taken_, [&rect](const QRectF& other) { return other.intersects(rect); })) {
                continue;
            }
            if (const std::ptrdiff_t count = crossings(rect); !best || count < fewest) {
                best = rect;
                fewest = count;
            }
        }
        if (!best) {
            return;
        }
        taken_.push_back(best->adjusted(-3, 0, 3, 0));
        if (isBadge) {
            context_.addBadge(vertex, mark, best->center(), size);
        } else {
            context_.addLabel(mark.role, vertex, best->center(), mark.text, size, Anchor::Centre);
        }
    }

    const DrawingContext& context_;
    const Placement& placement_;
    std::vector<Vertex> vertices_;
    std::vector<QRectF> taken_;
    std::vector<QLineF> lines_;
};

} // namespace

void drawLabels(const DrawingContext& context, const Placement& placement) {
    if (placement.labels == Placement::Labels::Around) {
        ScatteredLabels(context, placement).draw();
        return;
    }
    for (const int side : {0, 1}) {
        ColumnLabels(context, placement, side).draw();
    }
}

} // namespace matchstep
