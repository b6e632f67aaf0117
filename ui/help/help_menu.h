#pragma once

#include <QMenu>

class QMenuBar;

namespace matchstep {

class HelpMenu : public QMenu {
    Q_OBJECT

public:
    /// The page of keys lists what the menu bar's actions have.
    HelpMenu(const QMenuBar& menus, QWidget* window);

private:
    void showPage(const QString& page);

    const QMenuBar& menus_;
};

} // namespace matchstep
