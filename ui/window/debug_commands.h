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

    /// They act on the main run, so they are off while another page hides it.
    void setEnabled(bool enabled);

private:
    void askForStep();
    void toggleHere();
    void addKindMenu(QMenu& menu);

    Workspace& workspace_;
    QWidget* window_;
    QList<QAction*> actions_;
};

} // namespace matchstep
