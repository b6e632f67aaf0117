#include "model/recorder.h"

#include "threads/workers.h"

#include <mutex>

namespace matchstep {

/// Holds only the newest version of a run, where a QFuture would keep every one alive.
class Recorder::Mailbox {
public:
    void put(SharedPlayback playback) {
        const std::scoped_lock lock(mutex_);
        playback_.swap(playback);
    }
    [[nodiscard]] SharedPlayback take() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(playback_, {});
    }

private:
    std::mutex mutex_;
    SharedPlayback playback_;
};

Recorder::Recorder(QObject* parent) : QObject(parent) {
    collecting_.setInterval(150);
    connect(&collecting_, &QTimer::timeout, this, &Recorder::deliver);
    connect(&watcher_, &QFutureWatcherBase::finished, this, &Recorder::deliver);
}

Recorder::~Recorder() {
    watcher_.cancel();
}

void Recorder::request(const Content& content, std::shared_ptr<const Drawing> drawing, bool phasesOnly) {
    if (!drawing && latest_ && latest_->content.graph == content.graph &&
        latest_->content.positions == content.positions) {
        drawing = latest_->drawing;
    }
    watcher_.cancel();
    busy_ = true;
    announced_ = false;
    mailbox_ = std::make_shared<Mailbox>();
    collecting_.start();
    watcher_.setFuture(
        runOffUiThread([content, drawing, phasesOnly, budget = budget_, mailbox = mailbox_](QPromise<void>& promise) {
            giveWayToUiThread();
            const auto post = [&mailbox](SharedPlayback playback) { mailbox->put(std::move(playback)); };
            try {
                post(recordPlayback(content, drawing, {[&promise] { return promise.isCanceled(); }, budget, phasesOnly},
                                    post));
            } catch (const Stopped&) {
                // Nobody waits for a cancelled run.
            }
        }));
}

void Recorder::deliver() {
    const SharedPlayback playback = mailbox_->take();
    if (!playback) {
        return;
    }
    latest_ = playback;
    busy_ = playback->status == Playback::Status::Recording;
    if (!busy_) {
        collecting_.stop();
    }
    // A run that fails takes back the steps that it had.
    if (std::exchange(announced_, true) && playback->status != Playback::Status::Failed) {
        Q_EMIT grew(playback);
    } else {
        Q_EMIT recorded(playback);
    }
}

} // namespace matchstep
