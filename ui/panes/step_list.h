#pragma once

#include "panes/step_model.h"

#include <QFutureWatcher>
#include <QTableView>

namespace matchstep {

/// Shows a StepModel and follows the player. A click on a row seeks to it, as do the up and down keys.
class StepList : public QTableView {
    Q_OBJECT

public:
    using Filter = std::function<bool(const Playback&, std::size_t step)>;

    explicit StepList(Player& player, QWidget* parent = nullptr);
    ~StepList() override;

    [[nodiscard]] StepModel& steps() { return model_; }
    void showSteps(Steps steps, bool grouped);
    /// Shows the steps that pass the filter. A long run is searched off the UI thread.
    void showMatches(const Filter& filter);

Q_SIGNALS:
    /// A click on the arrow before a phase's heading, or Enter in the phase.
    void foldToggled(std::size_t step);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void followPlayer();

    Player& player_;
    StepModel model_;
    QFutureWatcher<Steps> search_;
};

} // namespace matchstep
