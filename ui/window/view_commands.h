#pragma once

#include "canvas/canvas.h"
#include "model/workspace.h"

class QMenu;

namespace matchstep {

/// The View menu: views, zoom, theme and animation. It remembers the last two.
class ViewCommands : public QObject {
    Q_OBJECT

public:
    ViewCommands(Workspace& workspace, Canvas& canvas, QMenu& menu, QWidget* window);

    /// By View.
    [[nodiscard]] const QList<QAction*>& viewActions() const { return views_; }

private:
    void refresh();

    Workspace& workspace_;
    QList<QAction*> views_;
};

} // namespace matchstep
