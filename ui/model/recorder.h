#pragma once

#include "model/playback.h"

#include <QFutureWatcher>
#include <QTimer>

namespace matchstep {

/// Records runs off the UI thread. A new request cancels the one before, whose result is never delivered.
class Recorder : public QObject {
    Q_OBJECT

public:
    explicit Recorder(QObject* parent = nullptr);
    ~Recorder() override;

    /// A drawing of the content's graph may be given, so that several runs share one layout.
    void request(const Content& content, std::shared_ptr<const Drawing> drawing = {});
    [[nodiscard]] bool isBusy() const { return busy_; }

Q_SIGNALS:
    /// Once with the run; before that, if it is slow in coming, once with the graph alone.
    void recorded(matchstep::SharedPlayback playback);

private:
    void deliver();

    QFutureWatcher<SharedPlayback> watcher_;
    /// Runs while a graph without its run would only be a flicker.
    QTimer patience_;
    SharedPlayback latest_;
    bool busy_ = false;
};

} // namespace matchstep
