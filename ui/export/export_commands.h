#pragma once

#include "model/workspace.h"

class QMenu;

namespace matchstep {

/// Puts Export and Print into the menu before `before`. They take the race that the window shows, if there is one.
void addExportCommands(QMenu& menu, QAction* before, Workspace& workspace, QWidget* window);

} // namespace matchstep
