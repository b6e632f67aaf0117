#pragma once

class QMenu;
class QWidget;

namespace matchstep {

class Opener;
class Workspace;

/// Adds the table, the growth plot and the experiments to a menu. Each kind of window opens once, as a child of
/// `window`.
void addMeasureCommands(QMenu& menu, Workspace& workspace, Opener& opener, QWidget* window);

} // namespace matchstep
