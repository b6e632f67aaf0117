#pragma once

#include "model/workspace.h"

#include <QThreadPool>

namespace matchstep {

/// Saving, and the question before work is discarded. Nothing here blocks: what is to follow is passed as `then`, and
/// is done only if the work was saved or given up.
class Saver : public QObject {
    Q_OBJECT

public:
    using Then = std::function<void()>;

    Saver(Workspace& workspace, QWidget* window);

    void save(const Then& then = {});
    void saveAs(const Then& then = {});
    void askIfModified(const Then& then);
    [[nodiscard]] bool isBusy() const { return writing_ > 0; }

private:
    void write(const QString& path, const Then& then);

    Workspace& workspace_;
    QWidget* window_;
    /// One thread, so that the last save is the one that stays.
    QThreadPool writer_;
    int writing_ = 0;
};

} // namespace matchstep
