#pragma once

#include "model/player.h"

#include <QAction>

class QMenu;

namespace matchstep {

/// The commands that move a player, each with its key. The menu and the buttons share them.
class TransportActions : public QObject {
    Q_OBJECT

public:
    /// The keys work anywhere in `window`.
    TransportActions(Player& player, QWidget* window);

    void addTo(QMenu& menu) const;

    QAction* const reset;
    QAction* const back;
    QAction* const play;
    QAction* const forward;
    QAction* const end;
    QAction* const slower;
    QAction* const faster;
    /// By Grain.
    const std::array<QAction*, 3> grains;

private:
    void refresh();

    Player& player_;
};

} // namespace matchstep
