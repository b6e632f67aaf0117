#pragma once

#include "model/player.h"
#include "model/viewpoint.h"

#include <QSplitter>

class QTabWidget;

namespace matchstep {

class Card;
class LogPane;

/// The column of panes beside the graph. It disappears when all of them are closed.
class SidePanel : public QSplitter {
    Q_OBJECT

public:
    SidePanel(Player& player, Viewpoint& viewpoint, QWidget* parent = nullptr);

    [[nodiscard]] const QList<Card*>& cards() const { return cards_; }
    void searchLog();
    void showVertex();

Q_SIGNALS:
    void breakpointsEdited(const matchstep::Breakpoints& breakpoints);

private:
    void reveal(QWidget* page);

    QTabWidget* tabs_;
    LogPane* log_;
    QWidget* vertex_;
    QList<Card*> cards_;
};

} // namespace matchstep
