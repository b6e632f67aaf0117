#include "canvas/graph_preview.h"

#include "scene/fonts.h"
#include "views/illustrator.h"

namespace matchstep {

GraphPreview::GraphPreview(QWidget* parent) : SceneWidget(parent) {
    setAccessibleName(tr("Preview"));
    setMinimumSize(320, 240);
}

void GraphPreview::showGraph(const std::function<Content()>& make) {
    const auto draw = [make] {
        const Content content = make();
        return withoutRun(content, std::make_shared<Drawing>(content.graph, content.positions),
                          Playback::Status::Recording);
    };
    making_.request(true, draw, [this](const SharedPlayback& playback) {
        playback_ = playback;
        invalidate();
        Q_EMIT shown();
    });
}

void GraphPreview::showMessage(const QString& message) {
    making_.cancel();
    playback_.reset();
    message_ = message;
    invalidate();
}

Scene GraphPreview::compose() {
    Scene scene;
    if (playback_) {
        scene = Illustrator(playback_).draw(playback_->timeline.finalState(), {.captions = false}, size()).scene;
    } else {
        scene.text(Role::Note, rect().center(), elided(message_, width() - 20, 14), 14);
    }
    scene.shapes.insert(scene.shapes.begin(), Scene().box(Role::Backdrop, rect()));
    return scene;
}

} // namespace matchstep
