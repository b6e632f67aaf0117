#pragma once

#include "views/crowd.h"
#include "views/matrix.h"

namespace matchstep {

/// The entries of the Matrix view that are in sight: a shape each, or a density where they are too many.
class MatrixCells {
public:
    MatrixCells(const DrawingContext& context, const MatrixGrid& grid, const QRectF& visible);

    [[nodiscard]] bool areDense() const { return cells_.offered() > mostSingleEdges; }
    void draw() const;

private:
    void offer(EdgeSample& sample, Edge edge) const;
    void drawDensity() const;
    void drawCell(Edge edge) const;

    const DrawingContext& context_;
    const Emphasis& emphasis_;
    Scene& scene_;
    const MatrixGrid& grid_;
    QRectF visible_;
    EdgeSample cells_;
};

} // namespace matchstep
