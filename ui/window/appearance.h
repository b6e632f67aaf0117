#pragma once

#include "scene/theme.h"

namespace matchstep {

/// Gives the whole application the theme's palette, font and style sheet.
void applyTheme(const Theme& theme);

} // namespace matchstep
