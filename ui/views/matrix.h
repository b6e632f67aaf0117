#pragma once

#include "views/drawing_context.h"

namespace matchstep {

/// Where the Matrix view puts its cells: a row for each left vertex, a column for each right one.
struct MatrixGrid {
    QPointF origin;
    qreal cell = 1;
    Vertex rows = 0;
    Vertex columns = 0;

    [[nodiscard]] qreal rowY(Vertex left) const { return origin.y() + (left + 0.5) * cell; }
    [[nodiscard]] qreal columnX(Vertex right) const { return origin.x() + (right - rows + 0.5) * cell; }
    [[nodiscard]] QPointF centre(Edge edge) const { return {columnX(edge.ordered().v), rowY(edge.ordered().u)}; }
    [[nodiscard]] QRectF bounds() const { return {origin, QSizeF(columns * cell, rows * cell)}; }
    /// The rows, or else the columns, that may lie in an area.
    [[nodiscard]] VertexRange rangeIn(const QRectF& area, bool left) const;
    /// The pair of vertices whose cell holds the point, joined or not.
    [[nodiscard]] std::optional<Edge> cellAt(QPointF point) const;
};

/// For a two-sided graph. Returns the grid, and sets `dense` where the cells are shown as a density.
MatrixGrid drawMatrix(const DrawingContext& context, bool& dense);

} // namespace matchstep
