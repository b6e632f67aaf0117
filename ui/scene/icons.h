#pragma once

#include "scene/theme.h"

#include <QIcon>

namespace matchstep {

/// One of resources/icons, which takes its colour from the current theme whenever it is painted.
[[nodiscard]] QIcon icon(const QString& name, QColor Theme::*colour = &Theme::ink);

} // namespace matchstep
