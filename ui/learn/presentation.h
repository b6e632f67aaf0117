#pragma once

#include "learn/activity.h"
#include "model/workspace.h"

namespace matchstep {

/// The workspace's run in large type. P shows or hides the pseudocode and structure, and S the spotlight.
class Presentation : public Activity {
    Q_OBJECT

public:
    Presentation(Workspace& workspace, TransportActions& transport, const QList<QAction*>& viewActions);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Canvas* canvas_;
    SentenceBar* sentence_;
    QWidget* panes_;
    QWidget* spotlight_;
    QWidget* keys_;
};

} // namespace matchstep
