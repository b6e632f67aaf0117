#include "window/main_window.h"

#include "canvas/canvas.h"
#include "canvas/sentence_bar.h"
#include "formats/examples.h"
#include "model/command.h"
#include "panes/card.h"
#include "panes/side_panel.h"
#include "scene/icons.h"
#include "transport/transport_bar.h"
#include "window/debug_commands.h"
#include "window/opener.h"
#include "window/status_line.h"
#include "window/top_bar.h"
#include "window/view_commands.h"

#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QVBoxLayout>

namespace matchstep {

MainWindow::MainWindow(QWidget* parent)
    : QMainWindow(parent), opener_(new Opener(workspace_, this)),
      canvas_(new Canvas(workspace_.player(), workspace_.viewpoint())), sentence_(new SentenceBar(workspace_.player())),
      panel_(new SidePanel(workspace_.player(), workspace_.viewpoint())), splitter_(new QSplitter) {
    Document& document = workspace_.document();
    Player& player = workspace_.player();
    setAcceptDrops(true);
    setWindowIcon(icon("matchstep"));

    QMenuBar* menus = addMenuRow();
    QMenu* file = menus->addMenu(tr("&File"));
    file->addAction(addCommand(this, tr("&Open…"), {QKeySequence::Open}, [this] { opener_->askForFile(); }));
    file->addAction(addCommand(this, tr("&Quit"), {tr("Ctrl+Q")}, [this] { close(); }));
    QMenu* exampleMenu = menus->addMenu(tr("E&xamples"));
    for (const Example& example : examples()) {
        exampleMenu->addAction(example.title, this, [this, id = example.id] { opener_->open("example:" + id); });
    }
    QMenu* run = menus->addMenu(tr("&Run"));
    auto* transport = new TransportActions(player, this);
    transport->addTo(*run);
    new DebugCommands(workspace_, *run, this);
    run->addAction(addCommand(this, tr("Searc&h the Log"), {QKeySequence::Find}, [this] { panel_->searchLog(); }));
    QMenu* view = menus->addMenu(tr("&View"));
    auto* views = new ViewCommands(workspace_, *canvas_, *view, this);
    view->addSeparator();
    for (const Card* card : panel_->cards()) {
        view->addAction(card->toggleAction());
    }
    arrange(new TopBar(workspace_, views->viewActions()), new TransportBar(player, *transport));

    connect(&document, &Document::changed, this,
            [this, &document] { setWindowTitle(tr("%1 – Matchstep").arg(document.title())); });
    connect(panel_, &SidePanel::breakpointsEdited, &document, &Document::setBreakpoints);
    connect(&workspace_.viewpoint(), &Viewpoint::selectionChanged, this, [this] {
        if (workspace_.viewpoint().options().selection.onlyVertex() != noVertex) {
            panel_->showVertex();
        }
    });
    connect(&player, &Player::loaded, this, [this, &player] {
        sentence_->offer(player.playback().status == Playback::Status::NeedsTwoSides ? tr("Use blossoms") : QString());
    });
    connect(sentence_, &SentenceBar::offerTaken, this,
            [&document] { document.setAlgorithm(findAlgorithm("blossom")); });
    restoreLayout();
    canvas_->setFocus();
}

/// The panes hold references to the workspace, so they must go before it does.
MainWindow::~MainWindow() {
    delete centralWidget();
}

QMenuBar* MainWindow::addMenuRow() {
    auto* row = new QWidget;
    auto* menus = new QMenuBar;
    auto* status = new StatusLine;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(4, 1, 0, 0);
    layout->addWidget(menus);
    layout->addWidget(status, 1);
    menus->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setMenuWidget(row);
    connect(&workspace_, &Workspace::remarked, status, &StatusLine::say);
    connect(status, &StatusLine::stepChosen, &workspace_.player(), &Player::seek);
    return menus;
}

void MainWindow::arrange(QWidget* topBar, QWidget* transportBar) {
    const auto column = [](QWidget* holder, int spacing, std::initializer_list<QWidget*> widgets, int stretched) {
        auto* layout = new QVBoxLayout(holder);
        layout->setContentsMargins(0, 0, 0, 0);
        layout->setSpacing(spacing);
        for (QWidget* widget : widgets) {
            layout->addWidget(widget);
        }
        layout->setStretch(stretched, 1);
        return holder;
    };
    QWidget* stage = column(new QFrame, 0, {canvas_, sentence_}, 0);
    stage->setProperty("card", true);
    splitter_->addWidget(column(new QWidget, 8, {topBar, stage}, 1));
    splitter_->addWidget(panel_);
    splitter_->setChildrenCollapsible(false);
    splitter_->setHandleWidth(8);
    splitter_->setStretchFactor(0, 1);
    splitter_->setSizes({940, 400});
    setCentralWidget(column(new QWidget, 8, {splitter_, transportBar}, 0));
    centralWidget()->layout()->setContentsMargins(10, 2, 10, 8);
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value("layout/window").toByteArray())) {
        resize(QSize(1366, 768).boundedTo(screen()->availableSize()));
    }
    splitter_->restoreState(settings.value("layout/columns").toByteArray());
    panel_->restoreState(settings.value("layout/panes").toByteArray());
    for (const Card* card : findChildren<Card*>()) {
        card->toggleAction()->setChecked(
            settings.value("layout/" + card->objectName(), card->toggleAction()->isChecked()).toBool());
    }
    workspace_.player().setSpeed(settings.value("run/speed", 1).toDouble());
    workspace_.player().setGrain(static_cast<Grain>(std::clamp(settings.value("run/stepSize", 1).toInt(), 0, 2)));
}

void MainWindow::saveLayout() const {
    QSettings settings;
    settings.setValue("layout/window", saveGeometry());
    settings.setValue("layout/columns", splitter_->saveState());
    settings.setValue("layout/panes", panel_->saveState());
    for (const Card* card : findChildren<Card*>()) {
        settings.setValue("layout/" + card->objectName(), card->toggleAction()->isChecked());
    }
}

void MainWindow::closeEvent(QCloseEvent* /*event*/) {
    saveLayout();
    QSettings().setValue("run/speed", workspace_.player().speed());
    QSettings().setValue("run/stepSize", static_cast<int>(workspace_.player().grain()));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
}

void MainWindow::dropEvent(QDropEvent* event) {
    opener_->open(event->mimeData()->urls().value(0).toLocalFile());
}

} // namespace matchstep
