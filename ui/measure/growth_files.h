#pragma once

#include "measure/growth_plot.h"

namespace matchstep {

/// Writes the trials as .csv, or the plot in the light theme as .png or .svg, and replaces the file atomically.
/// Returns why it failed, or nothing.
[[nodiscard]] QString saveGrowth(const QString& path, const Growth& growth, std::span<const Trial> trials);

} // namespace matchstep
