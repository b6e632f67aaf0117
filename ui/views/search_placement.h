#pragma once

#include "views/placement.h"

#include <unordered_map>

namespace matchstep {

/// The Search view of one phase: a column for each layer. It looks ahead through the whole phase, so that a vertex
/// glides to its place once and then stays there.
class SearchLayout {
    Q_DECLARE_TR_FUNCTIONS(SearchLayout)

public:
    SearchLayout(const Timeline& timeline, const Timeline::Phase& phase);

    [[nodiscard]] bool isFor(const Timeline::Phase& phase) const { return phase.first == firstStep_; }
    [[nodiscard]] Placement place(const Emphasis& emphasis, const QRectF& area, const Camera& camera) const;

private:
    struct Slot {
        Vertex vertex;
        Vertex via;
    };

    static std::uint64_t keyOf(Vertex vertex, std::int32_t layer) {
        return std::uint64_t{vertex} << 32 | static_cast<std::uint32_t>(layer);
    }
    void arrange(std::vector<Slot>& column, std::int32_t layer);
    void placeWaiting(Placement& placement, const QRectF& tray) const;

    std::size_t firstStep_;
    int columnCount_ = 1;
    int rowCount_ = 1;
    /// By vertex and layer.
    std::unordered_map<std::uint64_t, qreal> rows_;
};

} // namespace matchstep
