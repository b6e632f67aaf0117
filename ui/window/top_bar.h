#pragma once

#include "model/workspace.h"

#include <QWidget>

namespace matchstep {

/// Above the graph: the algorithm, its start, and the switch between views.
class TopBar : public QWidget {
    Q_OBJECT

public:
    TopBar(Workspace& workspace, const QList<QAction*>& viewActions, QWidget* parent = nullptr);
};

} // namespace matchstep
