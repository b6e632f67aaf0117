#include "views/node_link.h"

#include "scene/fonts.h"
#include "views/crowd.h"

#include <cmath>

namespace matchstep {
namespace {

constexpr qreal lineHeight = 12;

/// For a crowd's bars, or a small vertex that may be magnified.
qreal clearance(const Placement& placement) {
    if (placement.inSight.size() > mostSingleVertices) {
        return barsWidth;
    }
    return placement.radius < 6 ? 14 : 0;
}

/// Labels beside one of the two columns, from the inside outwards: name, badge, note. Where rows are lower than a
/// line of text, they take turns in up to three lanes.
class ColumnLabels {
public:
    ColumnLabels(const DrawingContext& context, const Placement& placement, int side)
        : context_(context), placement_(placement), side_(side), outwards_(side == 0 ? -1 : 1),
          anchor_(side == 0 ? Anchor::End : Anchor::Start), pitch_(placement.pitch.at(side)),
          lanes_(static_cast<int>(std::min(std::ceil(lineHeight / pitch_), 99.0))),
          inner_(placement.columnX.at(side) +
                 outwards_ * (std::max(placement.radius * 1.34, clearance(placement)) + 7)),
          room_(context.area.width() * 0.305 - std::abs(inner_ - placement.columnX.at(side)) - 12),
          nameSize_(std::clamp(static_cast<int>(pitch_ * 0.7), 11, 19)),
          noteSize_(std::clamp(static_cast<int>(pitch_ * 0.6), 10, 15)) {
        if (placement.innerTextSize == 0) {
            const QString& widest = context.emphasis.playback().drawing->widestNames.at(side);
            // A long name gets smaller type, and then the room of the notes, before it is cut short.
            while (nameSize_ > 12 && textWidth(widest, nameSize_, true) > room_ * 0.62) {
                --nameSize_;
            }
            nameWidth_ = std::min(textWidth(widest, nameSize_, true) + 1, room_ * 0.8);
        }
    }

    void draw() {
        const qreal laneWidth = nameWidth_ + 24;
        const bool named = lanes_ == 1 || (lanes_ <= 3 && lanes_ * laneWidth <= room_);
        const qreal calloutOffset = named ? lanes_ * laneWidth : 0;
        const std::set<Vertex> prominent = context_.prominent();
        const std::vector<Vertex> few(prominent.begin(), prominent.end());
        for (const Vertex vertex : named ? std::span<const Vertex>(placement_.inSight) : few) {
            if (context_.graph().isLeft(vertex) != (side_ == 0) || !context_.isInSight(placement_.at(vertex))) {
                continue;
            }
            const int lane = static_cast<int>((vertex - side_ * context_.graph().leftCount()) % lanes_);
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
        context_.addLabel(Role::Name, vertex, at(vertex, offset), name, nameSize_, anchor_);
    }

    void drawRow(Vertex vertex) {
        qreal offset = 0;
        if (nameWidth_ > 0) {
            drawName(vertex, 0);
            offset = nameWidth_ + 10;
        }
        if (const auto badge = context_.emphasis.badge(vertex, room_ - offset < 150)) {
            context_.addBadge(vertex, *badge, at(vertex, offset), pitch_ < 19 ? 10 : std::min(noteSize_, 14), anchor_);
            offset += context_.scene.shapes.back().bounds().width() + 8;
        }
        if (const Emphasis::Mark note = context_.emphasis.note(vertex);
            !note.text.isEmpty() && room_ - offset > std::min(textWidth(note.text, noteSize_), 95.0)) {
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

} // namespace

void drawColumnLabels(const DrawingContext& context, const Placement& placement) {
    for (const int side : {0, 1}) {
        ColumnLabels(context, placement, side).draw();
    }
}

} // namespace matchstep
