#pragma once

#include "model/viewpoint.h"
#include "panes/step_list.h"

class QLabel;

namespace matchstep {

/// The selected vertex: its variables now, and every step that concerns it.
class VertexPane : public QWidget {
    Q_OBJECT

public:
    VertexPane(Player& player, Viewpoint& viewpoint, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    [[nodiscard]] QStringList variables(Vertex vertex) const;

    Player& player_;
    Viewpoint& viewpoint_;
    QLabel* summary_;
    StepList* history_;
    /// The vertex that the history is of, and whether it holds edge scans.
    std::optional<std::pair<Vertex, bool>> listed_;
};

} // namespace matchstep
