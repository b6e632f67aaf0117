#include "model/workspace.h"

namespace matchstep {

Workspace::Workspace(QObject* parent) : QObject(parent) {
    connect(&document_, &Document::changed, this, &Workspace::onChange);
    connect(&recorder_, &Recorder::recorded, this, &Workspace::onRecorded);
    connect(&player_, &Player::stoppedAtBreakpoint, this,
            [this] { Q_EMIT remarked(tr("Stopped at a breakpoint, at"), player_.step()); });
}

void Workspace::seekWhenReady(std::size_t step) {
    if (isUpToDate()) {
        player_.seek(step);
    } else {
        wantedStep_ = step;
    }
}

void Workspace::onChange(Document::Change change) {
    if (change == Document::Change::Marked) {
        player_.setBreakpoints(document_.content().breakpoints);
        return;
    }
    player_.setPlaying(false);
    pending_ = std::min(pending_, change);
    wantedStep_ = 0;
    recorder_.request(document_.content());
}

void Workspace::onRecorded(const SharedPlayback& playback) {
    if (playback->content.graph != player_.playback().content.graph) {
        viewpoint_.setHovered(noVertex);
        viewpoint_.setSelection({});
    }
    if (std::exchange(pending_, Document::Change::Marked) == Document::Change::Opened) {
        viewpoint_.setCamera({});
    }
    player_.setBreakpoints(document_.content().breakpoints);
    player_.load(playback, wantedStep_);
}

} // namespace matchstep
