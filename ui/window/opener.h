#pragma once

#include "model/workspace.h"
#include "window/launch.h"

#include <QFutureWatcher>

namespace matchstep {

/// Reads files off the UI thread and opens them in a workspace. After bad input the open graph stays.
class Opener : public QObject {
    Q_OBJECT

public:
    Opener(Workspace& workspace, QWidget* window);

    void open(const LaunchRequest& request);
    /// Keeps the algorithm and start that are chosen now.
    void open(const QString& source);
    void askForFile();
    [[nodiscard]] bool isBusy() const { return busy_; }

private:
    struct Outcome {
        ReadResult result;
        QString error;
    };

    void finish();

    Workspace& workspace_;
    QWidget* window_;
    LaunchRequest request_;
    bool busy_ = false;
    QFutureWatcher<Outcome> reading_;
};

} // namespace matchstep
