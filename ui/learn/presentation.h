#pragma once

#include "learn/activity.h"
#include "model/workspace.h"

#include <QLabel>

namespace matchstep {

/// The workspace's run in large type. P shows or hides the pseudocode and structure, and S the spotlight.
class Presentation : public Activity {
    Q_OBJECT

public:
    /// Only the keys of `actions` work meanwhile.
    Presentation(Workspace& workspace, const QList<QAction*>& actions);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Canvas* canvas_;
    SentenceBar* sentence_;
    QWidget* panes_;
    QWidget* spotlight_;
    QLabel* keys_;
};

} // namespace matchstep
