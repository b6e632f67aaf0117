#pragma once

#include "model/workspace.h"

class QMenu;

namespace matchstep {

/// Breakpoints, running to them, and going to a step by its number.
class DebugCommands : public QObject {
    Q_OBJECT

public:
    /// Adds its commands to the end of the menu.
    DebugCommands(Workspace& workspace, QMenu& menu, QWidget* window);

private:
    void askForStep();
    void toggleHere();
    void addKindMenu(QMenu& menu);

    Workspace& workspace_;
    QWidget* window_;
};

} // namespace matchstep
