#pragma once

#include "model/workspace.h"

#include <QFutureSynchronizer>

namespace matchstep {

/// Writes the graph in other programs' formats, and the finished assignment. Both off the UI thread, and atomically.
class DataExports : public QObject {
    Q_OBJECT

public:
    DataExports(Workspace& workspace, QWidget* window);

    void exportGraph();
    void exportAssignment();

private:
    /// `write` returns notes, and throws WriteError.
    void run(const QString& path, const std::function<QStringList()>& write);
    [[nodiscard]] QString stem() const;

    Workspace& workspace_;
    QWidget* window_;
    /// Closing the window waits for a file that is being written.
    QFutureSynchronizer<void> writing_;
};

} // namespace matchstep
