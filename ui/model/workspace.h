#pragma once

#include "model/document.h"
#include "model/player.h"
#include "model/recorder.h"
#include "model/viewpoint.h"

namespace matchstep {

/// The models behind one window, kept in step: a change to the document is recorded anew and handed to the player.
class Workspace : public QObject {
    Q_OBJECT

public:
    explicit Workspace(QObject* parent = nullptr);

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Player& player() { return player_; }
    [[nodiscard]] Viewpoint& viewpoint() { return viewpoint_; }

    /// Whether the player has the run of the document as it is now.
    [[nodiscard]] bool isUpToDate() const { return !recorder_.isBusy(); }
    /// Seeks once the run is there.
    void seekWhenReady(std::size_t step);

Q_SIGNALS:
    /// Something worth a line in the window. Plain text; with a step, the line ends in a link to it.
    void remarked(const QString& text, std::size_t step = 0);

private:
    void onChange(Document::Change change);
    void onRecorded(const SharedPlayback& playback);

    Document document_;
    Recorder recorder_;
    Player player_;
    Viewpoint viewpoint_;
    /// The greatest change since the player was last given a run.
    Document::Change pending_ = Document::Change::Marked;
    std::size_t wantedStep_ = 0;
};

} // namespace matchstep
