#pragma once

#include "model/viewpoint.h"
#include "panes/step_list.h"

class QComboBox;
class QLineEdit;

namespace matchstep {

/// The steps of the run, grouped by phase, with the current phase unfolded. A search shows its matches instead.
class LogPane : public QWidget {
    Q_OBJECT

public:
    LogPane(Player& player, Viewpoint& viewpoint, QWidget* parent = nullptr);

    void beginSearch();

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// What the grouped rows depend on.
    struct Grouping {
        std::size_t currentPhase = 0;
        Grain grain = Grain::Step;
        /// The first steps of the phases that were folded or unfolded by hand.
        std::set<std::size_t> toggled;
        /// Which part of a long run is listed.
        std::size_t stretch = 0;

        bool operator==(const Grouping&) const = default;
    };

    [[nodiscard]] bool isSearching() const;
    void followPlayer();
    void refill();

    Player& player_;
    QLineEdit* text_;
    QComboBox* kind_;
    StepList* list_;
    Grouping grouping_;
    bool filled_ = false;
};

} // namespace matchstep
