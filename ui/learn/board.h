#pragma once

#include "canvas/canvas.h"
#include "canvas/sentence_bar.h"

namespace matchstep {

/// A canvas on which vertices are picked, by a click or by the arrows and Enter.
class PickingCanvas : public Canvas {
    Q_OBJECT

public:
    /// Returns shapes to go behind the graph.
    using Backdrop = std::function<Scene(const Picture&)>;

    PickingCanvas(Player& player, Viewpoint& viewpoint);

    void setBackdrop(Backdrop backdrop);
    /// Hides the notes beside vertices, which would give answers away.
    void setDiscreet(bool discreet);
    /// A bare matching is in no phase, and gets no title.
    void setPhased(bool phased) { phased_ = phased; }
    /// Drawn as a band if they are a path, and else as rings.
    void showPicks(const std::vector<Vertex>& picks, bool asPath);

Q_SIGNALS:
    void picked(matchstep::Vertex vertex);

protected:
    [[nodiscard]] Scene compose() override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Viewpoint& viewpoint_;
    Backdrop backdrop_;
    bool discreet_ = false;
    bool phased_ = true;
    std::vector<Vertex> path_;
};

/// A graph and its sentence, with a player of their own: what every activity is built round.
class Board : public QFrame {
    Q_OBJECT

public:
    explicit Board(bool animated, QWidget* parent = nullptr);
    ~Board() override;

    [[nodiscard]] Player& player() { return player_; }
    [[nodiscard]] Viewpoint& viewpoint() { return viewpoint_; }
    [[nodiscard]] PickingCanvas& canvas() const { return *canvas_; }
    [[nodiscard]] SentenceBar& sentence() const { return *sentence_; }

    /// Shows a run, with nothing picked, hidden or said over it.
    void present(const SharedPlayback& playback, std::size_t step);
    /// Shows a matching of the present graph, with no run behind it.
    void presentMatching(const Matching& matching);

private:
    Player player_;
    Viewpoint viewpoint_;
    PickingCanvas* canvas_;
    SentenceBar* sentence_;
};

} // namespace matchstep
