#pragma once

#include "scene/theme.h"

class QPainter;

namespace matchstep {

/// Paints a Form::Haze shape. On a screen or an image it counts the strokes through each pixel, which is many times
/// faster than drawing them one by one.
void paintHaze(QPainter& painter, const Shape& haze, const Look& look);

inline constexpr std::size_t mostStrokesInVectorFile = 5000;

/// The scene for a vector format: each haze becomes at most `most` plain shapes, darker where some are left out.
[[nodiscard]] Scene withoutHazes(const Scene& scene, std::size_t most);

} // namespace matchstep
