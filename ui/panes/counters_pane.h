#pragma once

#include "canvas/scene_widget.h"
#include "model/player.h"

namespace matchstep {

/// The counters so far. Where phases measure their shortest paths, a chart of those lengths stands beside them, on an
/// axis that runs to the bound of 2⌊√s⌋ + 2 phases.
class CountersPane : public SceneWidget {
    Q_OBJECT

public:
    explicit CountersPane(Player& player, QWidget* parent = nullptr);

protected:
    [[nodiscard]] Scene compose() override;

private:
    void addChart(Scene& scene, const QRectF& area, const std::vector<Timeline::Phase>& phases) const;

    Player& player_;
};

} // namespace matchstep
