#include "measure/measure_commands.h"

#include "measure/growth_window.h"
#include "measure/table_window.h"
#include "model/workspace.h"
#include "text/translate.h"
#include "widgets/command.h"

#include <QCoreApplication>
#include <QMenu>

namespace matchstep {
namespace {

struct MeasureCommands {
    Q_DECLARE_TR_FUNCTIONS(MeasureCommands)
};

/// Brings the open window of this kind to the front, or makes one.
template <class Window, class Source>
Window& presented(Source& source, QWidget* parent) {
    // One that is hidden has been closed, and only waits to be deleted.
    const QList<Window*> all = parent->findChildren<Window*>();
    const auto open = std::ranges::find_if(all, &QWidget::isVisible);
    Window* window = open != all.end() ? *open : new Window(source, parent);
    window->setWindowState(window->windowState() & ~Qt::WindowMinimized);
    window->show();
    window->raise();
    window->activateWindow();
    return *window;
}

} // namespace

void addMeasureCommands(QMenu& menu, Workspace& workspace, Opener& opener, QWidget* window) {
    menu.addAction(addCommand(window, MeasureCommands::tr("&Table of All Algorithms"), {},
                              [&workspace, window] { presented<TableWindow>(workspace.document(), window); }));
    menu.addAction(addCommand(window, MeasureCommands::tr("&Growth…"), {},
                              [&opener, window] { presented<GrowthWindow>(opener, window); }));
    QMenu* submenu = menu.addMenu(MeasureCommands::tr("&Experiments"));
    for (const Experiment& experiment : experiments()) {
        submenu->addAction(addCommand(window, translated(experiment.name), {}, [&opener, &experiment, window] {
            presented<GrowthWindow>(opener, window).run(experiment);
        }));
    }
}

} // namespace matchstep
