#pragma once

#include "document/draft.h"
#include "model/workspace.h"

namespace matchstep {

/// Where a new vertex goes: a row of a column, or a position on the plane of a general graph.
struct Spot {
    bool left = false;
    std::size_t row = std::numeric_limits<std::size_t>::max();
    /// Empty for anywhere that has room.
    std::optional<Position> position{};
};

/// The edits that gestures, keys and menus share. Each is one step of undo, and one that is refused says why.
/// Vertices are those of the graph on screen, so nothing is edited while that is out of date.
class Editor : public QObject {
    Q_OBJECT

public:
    Editor(Workspace& workspace, QWidget* window);

    [[nodiscard]] Workspace& workspace() const { return workspace_; }

    [[nodiscard]] bool isBusy() const { return editing_.isBusy(); }

    /// With a neighbour, the new vertex is joined to it.
    void addVertex(const Spot& spot, Vertex neighbour = noVertex);
    /// Inside one column, it explains and offers a general graph.
    void join(Vertex u, Vertex v);
    void toggleEdge(Edge edge);
    void rename(Vertex vertex, const QString& name);
    void renameSide(bool left, const QString& title);
    /// Starting pairs become plain edges, and plain edges starting pairs.
    void toggleStartingPairs(const std::set<Edge>& edges);

    /// On the selection.
    void moveToRow(bool left, std::size_t row);
    void moveBy(Position distance);
    /// Up or down by one row, or by a little on the plane.
    void nudge(int right, int down);
    void joinSelected();
    void markSelected();
    void removeSelected();
    void copy();
    void paste();
    void selectAll();

    void swapSides();
    void sortByName();
    void reduceCrossings();
    /// From two sides to a general graph, or back where there is no odd cycle.
    void toggleSides();

Q_SIGNALS:
    /// The clipboard holds a graph of its own, such as cells from a spreadsheet, and not a piece to add.
    void cellsPasted(const QString& text);

private:
    /// What an edit leaves for the window.
    struct Remarks {
        /// In the draft's numbering, which the change may add to.
        std::set<Vertex> selected{};
        /// Why nothing was changed.
        QString refusal{};
    };
    struct Outcome {
        Content content;
        Selection selection;
        QString refusal;
    };
    /// It must own what it uses: a large graph is changed off the UI thread.
    using Change = std::function<void(Draft&, Remarks&)>;

    [[nodiscard]] const Graph& graph() const { return workspace_.player().playback().graph(); }
    [[nodiscard]] const VertexNames& names() const { return workspace_.player().playback().names(); }
    [[nodiscard]] const Selection& selection() const { return workspace_.viewpoint().options().selection; }
    void apply(const QString& description, const std::function<void(Draft&)>& change, bool keepSelection = false);
    void applyWithRemarks(const QString& description, const Change& change);
    void offerGeneralGraph(Edge edge);
    void explain(const QString& text) { Q_EMIT workspace_.remarked(text); }

    Workspace& workspace_;
    QWidget* window_;
    Errand<Outcome> editing_;
    Errand<QString> copying_;
};

} // namespace matchstep
