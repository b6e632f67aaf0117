#pragma once

#include "scene/scene.h"

namespace matchstep {

/// Adds a row that explains the roles in use in the scene, and ends with `remark` where there is room.
void addLegend(Scene& scene, const QRectF& row, const QString& remark, const QString& badgeMeaning);

} // namespace matchstep
