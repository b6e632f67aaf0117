#include "window/view_commands.h"

#include "model/command.h"
#include "window/appearance.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace matchstep {
namespace {

/// Makes an action a switch that is remembered under `key`, and applies it now.
void rememberSwitch(QAction* action, const QString& key, bool byDefault, const std::function<void(bool)>& apply) {
    action->setCheckable(true);
    action->setChecked(QSettings().value(key, byDefault).toBool());
    apply(action->isChecked());
    QObject::connect(action, &QAction::toggled, action, [key, apply](bool on) {
        QSettings().setValue(key, on);
        apply(on);
    });
}

} // namespace

ViewCommands::ViewCommands(Workspace& workspace, Canvas& canvas, QMenu& menu, QWidget* window)
    : QObject(window), workspace_(workspace) {
    Viewpoint& viewpoint = workspace.viewpoint();
    auto* group = new QActionGroup(this);
    for (const QString& title : {tr("&Columns"), tr("&Search"), tr("&Matrix"), tr("&Flow")}) {
        const auto view = static_cast<View>(views_.size());
        views_ << addCommand(window, title, {QString("Ctrl+%1").arg(views_.size() + 1)},
                             [&viewpoint, view] { viewpoint.setView(view); });
        views_.back()->setCheckable(true);
        group->addAction(views_.back());
    }
    menu.addActions(views_);
    menu.addSeparator();
    menu.addAction(addCommand(window, tr("Zoom &In"), {tr("Ctrl++"), tr("Ctrl+=")}, [&canvas] { canvas.zoomBy(1.4); }));
    menu.addAction(addCommand(window, tr("Zoom &Out"), {tr("Ctrl+-")}, [&canvas] { canvas.zoomBy(1 / 1.4); }));
    menu.addAction(addCommand(window, tr("Fi&t the Graph"), {tr("Ctrl+0")}, [&canvas] { canvas.fit(); }));
    menu.addSeparator();

    QAction* dark = addCommand(window, tr("&Dark Theme"), {tr("Ctrl+Shift+D")});
    rememberSwitch(dark, darkThemeKey, &rememberedTheme() == &Theme::dark(),
                   [](bool on) { applyTheme(on ? Theme::dark() : Theme::light()); });
    QAction* animate = addCommand(window, tr("&Animate Changes"));
    rememberSwitch(animate, "view/animate", true, [&viewpoint](bool on) { viewpoint.setAnimated(on); });
    menu.addActions({dark, animate});

    connect(&workspace.player(), &Player::loaded, this, &ViewCommands::refresh);
    connect(&viewpoint, &Viewpoint::viewChanged, this, &ViewCommands::refresh);
    refresh();
}

void ViewCommands::refresh() {
    const Graph& graph = workspace_.player().playback().graph();
    if (!viewApplies(workspace_.viewpoint().options().view, graph)) {
        workspace_.viewpoint().setView(View::Columns);
    }
    for (int index = 0; index < views_.size(); ++index) {
        views_[index]->setEnabled(viewApplies(static_cast<View>(index), graph));
    }
    views_.front()->setText(graph.isTwoSided() ? tr("&Columns") : tr("&Graph"));
    views_[static_cast<int>(workspace_.viewpoint().options().view)]->setChecked(true);
}

} // namespace matchstep
