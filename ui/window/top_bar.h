#pragma once

#include "model/workspace.h"

#include <QWidget>

namespace matchstep {

/// Above the graph: the algorithm, its start, the ways into other activities, and the switch between views.
class TopBar : public QWidget {
    Q_OBJECT

public:
    TopBar(Workspace& workspace, const QList<QWidget*>& buttons, const QList<QAction*>& viewActions,
           QWidget* parent = nullptr);
};

} // namespace matchstep
