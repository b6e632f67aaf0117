#pragma once

#include "views/drawing_context.h"
#include "views/placement.h"

/// The views that draw vertices as discs and edges as lines: Columns, Search and Flow.
namespace matchstep {

/// Bands behind the edges, the edges, and claims. Returns whether the edges are shown as a density.
bool drawEdges(const DrawingContext& context, const Placement& placement);
void drawVertices(const DrawingContext& context, const Placement& placement);
/// For more vertices than can have a disc each.
void drawVertexCrowd(const DrawingContext& context, const Placement& placement);
/// Names that do not fit inside, layer badges and notes. No label overlaps another; one without room is left out.
void drawColumnLabels(const DrawingContext& context, const Placement& placement);
void drawScatteredLabels(const DrawingContext& context, const Placement& placement);

} // namespace matchstep
