#include "help/help_menu.h"

#include "help/help_window.h"
#include "help/key_list.h"
#include "widgets/command.h"
#include "widgets/message.h"

#include <QApplication>

namespace matchstep {

HelpMenu::HelpMenu(const QMenuBar& menus, QWidget* window) : QMenu(tr("&Help"), window), menus_(menus) {
    addAction(addCommand(window, tr("&Manual"), {Qt::Key_F1}, [this] { showPage("using.md"); }));
    addAction(tr("&Glossary"), this, [this] { showPage("glossary.md"); });
    addAction(addCommand(window, tr("&Keys"), {tr("Shift+F1")}, [this] { showPage(HelpWindow::keysPage); }));
    addSeparator();
    addAction(tr("&About Matchstep"), this, [window] {
        showMessage(window, QMessageBox::NoIcon, tr("About Matchstep"),
                    tr("Matchstep %1 shows maximum matching at work.\n\nIt is built with Qt %2, Graphviz, libzip, "
                       "uchardet and cgif.")
                        .arg(QApplication::applicationVersion(), qVersion()));
    });
}

void HelpMenu::showPage(const QString& page) {
    auto* help = parentWidget()->findChild<HelpWindow*>();
    if (help == nullptr) {
        help = new HelpWindow(keyList(menus_), parentWidget());
    }
    help->show();
    help->showPage(page);
    help->raise();
    help->activateWindow();
}

} // namespace matchstep
