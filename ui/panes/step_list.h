#pragma once

#include "model/player.h"

#include <QAbstractTableModel>
#include <QFutureWatcher>
#include <QTableView>

namespace matchstep {

using Steps = std::vector<std::uint32_t>;

/// Some steps of a run, a row each: the headline, then the number. Rows are worded only when they are looked at.
class StepModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit StepModel(const Player& player, QObject* parent = nullptr);

    /// In increasing order. With `grouped`, the steps that open phases are headings.
    void setSteps(Steps steps, bool grouped);
    /// Rows that concern this vertex are lit.
    void setHovered(Vertex vertex);
    /// Call it when the player has moved.
    void refresh();

    [[nodiscard]] std::size_t stepAt(int row) const { return steps_[row]; }
    [[nodiscard]] bool isHeading(int row) const;
    /// The last row at or before the player's step, or -1.
    [[nodiscard]] int currentRow() const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    [[nodiscard]] QString textOf(int row) const;

    const Player& player_;
    Steps steps_;
    bool grouped_ = false;
    Vertex hovered_ = noVertex;
};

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
