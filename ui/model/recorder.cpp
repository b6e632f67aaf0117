#include "model/recorder.h"

#include <QtConcurrentRun>

namespace matchstep {
namespace {

void recordInStages(QPromise<SharedPlayback>& promise, const Content& content, std::shared_ptr<const Drawing> drawing) {
    try {
        if (!drawing) {
            drawing = std::make_shared<Drawing>(content.graph, content.positions);
        }
        promise.addResult(withoutRun(content, drawing, Playback::Status::Recording));
        promise.addResult(recordPlayback(content, drawing, [&promise] { return promise.isCanceled(); }));
    } catch (const Stopped&) {
        // Nobody waits for a cancelled run.
    }
}

} // namespace

Recorder::Recorder(QObject* parent) : QObject(parent) {
    patience_.setSingleShot(true);
    patience_.setInterval(150);
    connect(&patience_, &QTimer::timeout, this, &Recorder::deliver);
    connect(&watcher_, &QFutureWatcherBase::resultsReadyAt, this, &Recorder::deliver);
}

Recorder::~Recorder() {
    watcher_.cancel();
}

void Recorder::request(const Content& content, std::shared_ptr<const Drawing> drawing) {
    if (!drawing && latest_ && latest_->content.graph == content.graph &&
        latest_->content.positions == content.positions) {
        drawing = latest_->drawing;
    }
    watcher_.cancel();
    busy_ = true;
    patience_.start();
    watcher_.setFuture(QtConcurrent::run(recordInStages, content, std::move(drawing)));
}

void Recorder::deliver() {
    const int count = watcher_.future().resultCount();
    if (!busy_ || count == 0) {
        return;
    }
    const SharedPlayback playback = watcher_.resultAt(count - 1);
    busy_ = playback->status == Playback::Status::Recording;
    if (playback != latest_ && (!busy_ || !patience_.isActive())) {
        latest_ = playback;
        Q_EMIT recorded(playback);
    }
}

} // namespace matchstep
