#include "compare/race_page.h"
#include "editor/editor.h"
#include "export/export_dialog.h"
#include "formats/examples.h"
#include "support/suite.h"
#include "support/test_window.h"
#include "threads/workers.h"

#include <QMenu>
#include <QPushButton>

#include <random>

namespace matchstep::test {

/// Acts at random from a timer, so that it goes on inside menus that run an event loop of their own.
class Monkey {
public:
    explicit Monkey(unsigned seed) : random_(seed) { openWindow(); }

    void play(int actions) {
        QEventLoop loop;
        QTimer timer;
        timer.setSingleShot(true);
        QObject::connect(&timer, &QTimer::timeout, [&] {
            if (actions-- <= 0 && QApplication::activePopupWidget() == nullptr) {
                loop.quit();
                return;
            }
            timer.start(below(8) == 0 ? 15 : 0);
            act();
        });
        timer.start(0);
        loop.exec();
    }

    /// With whatever is still being recorded, read or exported.
    void openWindow() {
        window_.reset();
        window_ = std::make_unique<TestWindow>();
    }

    /// What is out of date once all has settled, or nothing.
    QString staleness() {
        const auto isCalm = [&] {
            if (QWidget* modal = QApplication::activeModalWidget()) {
                modal->close();
            }
            return pendingWork().isEmpty();
        };
        if (!QTest::qWaitFor(isCalm, 120'000)) {
            return QString("%1 never ended, with %2 workers busy and %3 steps of %4 on %5")
                .arg(pendingWork())
                .arg(workers().activeThreadCount())
                .arg(window_->player().lastStep())
                .arg(window_->content().plan.algorithm->id, window_->windowTitle());
        }
        auto* page = window_->findChild<RacePage*>();
        QString fault = stalenessOf(window_->player(), window_->content(), window_->canvas());
        if (page != nullptr) {
            ++racesChecked;
            const QList<Canvas*> canvases = page->findChildren<Canvas*>();
            for (qsizetype index = 0; index < canvases.size(); ++index) {
                const Race::Lane& lane = *page->race().lanes().at(index);
                Content wanted = window_->content();
                wanted.plan = {lane.algorithm, lane.start, wanted.plan.drawnPairs};
                fault += stalenessOf(lane.player, wanted, *canvases[index]);
            }
        }
        const QString headline = window_->player().playback().narrate(window_->player().state()).headline;
        return window_->headline() == headline || window_->headline() == "M ⊕ N"
                   ? fault
                   : fault + "the sentence is “" + window_->headline() + "”, not “" + headline + "”";
    }

    int exports = 0;
    int racesChecked = 0;
    int actionsWhileBusy = 0;

private:
    QString pendingWork() {
        if (const QWidget* modal = QApplication::activeModalWidget()) {
            return "the dialog “" + modal->windowTitle() + "”";
        }
        if (window_->files().opener().isBusy()) {
            return "reading";
        }
        if (window_->findChild<Editor*>()->isBusy()) {
            return "an edit";
        }
        if (!window_->workspace().isUpToDate()) {
            return "the recording";
        }
        auto* page = window_->findChild<RacePage*>();
        return page == nullptr || page->race().isReady() ? "" : "the race";
    }

    int below(qsizetype limit) { return static_cast<int>(random_() % static_cast<unsigned>(limit)); }
    template <class List>
    auto anyOf(const List& list) {
        return list[below(std::ssize(list))];
    }
    QPoint pointIn(const QWidget& widget) {
        return {below(std::max(widget.width(), 1)), below(std::max(widget.height(), 1))};
    }

    void act() {
        actionsWhileBusy += workers().activeThreadCount() > 0 ? 1 : 0;
        if (QWidget* popup = QApplication::activePopupWidget()) {
            QTest::keyClick(popup,
                            anyOf(std::array{Qt::Key_Down, Qt::Key_Down, Qt::Key_Up, Qt::Key_Return, Qt::Key_Escape}));
        } else if (QWidget* modal = QApplication::activeModalWidget()) {
            answerDialog(*modal);
        } else {
            window_->windowHandle()->requestActivate();
            actInWindow(below(100));
        }
    }

    /// Files are only ever named by the monkey, inside the window's own folder, and nothing is printed.
    void answerDialog(QWidget& dialog) {
        if (auto* files = qobject_cast<QFileDialog*>(&dialog);
            files != nullptr && files->acceptMode() == QFileDialog::AcceptSave) {
            auto& name = childOf<QLineEdit>(*files, "fileNameEdit");
            name.setCompleter(nullptr);
            name.setText(window_->path("file" + QString::number(++files_)));
            exports += qobject_cast<ExportDialog*>(files->parent()) != nullptr ? 1 : 0;
            QTest::keyClick(&name, Qt::Key_Return);
        } else if (files != nullptr || dialog.inherits("QPrintDialog") || below(12) == 0) {
            dialog.close();
        } else if (qobject_cast<ExportDialog*>(&dialog) != nullptr && below(4) == 0) {
            clickButton(dialog, "Export…");
        } else {
            clickAnyControl(dialog);
        }
    }

    void clickAnyControl(const QWidget& top) {
        QList<QWidget*> controls = top.findChildren<QWidget*>();
        controls.removeIf([](const QWidget* widget) {
            const bool isControl = widget->inherits("QAbstractButton") || widget->inherits("QComboBox") ||
                                   widget->inherits("QTabBar") || widget->inherits("QSlider") ||
                                   widget->inherits("matchstep::SceneWidget") ||
                                   widget->objectName() == "qt_scrollarea_viewport";
            return !isControl || !widget->isVisible() || !widget->isEnabled() || widget->property("text") == "&Print…";
        });
        if (!controls.isEmpty()) {
            QWidget* control = anyOf(controls);
            QTest::mouseClick(control, Qt::LeftButton, {}, pointIn(*control));
        }
    }

    void actInWindow(int choice) {
        if (choice < 32) {
            pressAnyKey();
        } else if (choice < 57) {
            useMouseOnGraph();
        } else if (choice < 75) {
            clickAnyControl(*window_);
        } else if (choice < 87) {
            chooseFromMenus();
        } else if (choice < 92) {
            window_->workspace().document().setAlgorithm(anyOf(algorithms()));
        } else if (choice < 94 && window_->menuWidget()->isVisible()) {
            childOf<QMenu>(*window_, "rivals").actions().at(below(3))->trigger();
        } else if (choice < 97) {
            window_->files().opener().open(examplePrefix + anyOf(examples()).id);
        } else if (choice < 99) {
            const Family* family = findFamily(anyOf(std::array{"regular3", "zipf", "cubic", "grid"}));
            window_->files().opener().generate(*family, {.size = anyOf(std::array{0U, 5U, 60U, 400U, 9000U})});
        } else {
            window_->files().opener().open(
                window_->file("any.csv", anyOf(std::array{"1,2\n2,3\n", "a,\"b\n", "<b>,%1\nx,y\n"})));
        }
    }

    void pressAnyKey() {
        static const QStringList keys =
            QString(
                "Right Right Right Left End Home Space Space 1 2 3 ] [ L R J M D Shift+D F N Up Down Down Return "
                "Return Del Esc Esc Tab F2 F5 F9 F6 F7 Ctrl+Z Ctrl+Z Ctrl+Z Ctrl+Y Ctrl+A Ctrl+X Ctrl+V Ctrl+B Ctrl+T "
                "Ctrl+K Ctrl+S Ctrl+1 Ctrl+2 Ctrl+3 Ctrl+4 Ctrl+0 Ctrl+= Alt+Down Shift+Up Ctrl+Shift+X Ctrl+Shift+X "
                "F11 PgDown PgDown PgUp P Ctrl+E")
                .split(' ');
        const QKeyCombination key = QKeySequence(anyOf(keys))[0];
        QTest::keyClick(window_->focusWidget() != nullptr ? window_->focusWidget() : window_.get(), key.key(),
                        key.keyboardModifiers());
    }

    void useMouseOnGraph() {
        QList<Canvas*> canvases = window_->findChildren<Canvas*>();
        canvases.removeIf([](const Canvas* canvas) { return !canvas->isVisible(); });
        if (canvases.isEmpty()) {
            return;
        }
        Canvas& canvas = *anyOf(canvases);
        const auto spot = [&] {
            const LargeVector<QPointF>& points = canvas.picture().placement.points;
            const QPointF vertex = points.empty() ? QPointF(-1, -1) : anyOf(points);
            return below(3) > 0 && QRectF(canvas.rect()).contains(vertex) ? vertex.toPoint() : pointIn(canvas);
        };
        const QPoint from = spot();
        const QPoint to = spot();
        switch (below(4)) {
        case 0:
            QTest::mouseClick(&canvas, Qt::LeftButton, below(2) == 0 ? Qt::ShiftModifier : Qt::NoModifier, from);
            break;
        case 1: QTest::mouseDClick(&canvas, Qt::LeftButton, {}, from); break;
        case 2: turnWheel(canvas, from, below(13) - 4, below(2) == 0 ? Qt::ControlModifier : Qt::NoModifier); break;
        default:
            QTest::mousePress(&canvas, Qt::LeftButton, {}, from);
            moveMouse(canvas, to, Qt::LeftButton);
            QTest::mouseRelease(&canvas, Qt::LeftButton, {}, to);
        }
    }

    void chooseFromMenus() {
        QList<QAction*> actions;
        for (const QMenu* menu : window_->findChildren<QMenu*>()) {
            actions << menu->actions();
        }
        static const QStringList others{"New &Window", "&Close Window", "&Quit"};
        QAction* action = anyOf(actions);
        if (!others.contains(action->text()) && action->menu() == nullptr && window_->menuWidget()->isVisible()) {
            action->trigger();
        }
    }

    [[nodiscard]] static QString stalenessOf(const Player& player, const Content& wanted, Canvas& canvas) {
        const Playback& shown = player.playback();
        if (shown.content.graph != wanted.graph || shown.content.plan != wanted.plan ||
            shown.status == Playback::Status::Recording) {
            return "a player has an old run";
        }
        if (player.state() != shown.timeline.stateAt(player.step())) {
            return "a state is not that of its step";
        }
        const QString pairs = QLocale().toString(player.state().matching().size()) + " pair";
        if (canvas.isVisible() && !shapesOf(canvas.scene(), Role::Score).front().text.startsWith(pairs)) {
            return "a canvas shows another step";
        }
        const std::size_t placed =
            canvas.picture().placement.points.size() + canvas.picture().grid.rows + canvas.picture().grid.columns;
        return placed == wanted.graph->graph.vertexCount() ? QString() : "a canvas shows another graph";
    }

    std::mt19937 random_;
    std::unique_ptr<TestWindow> window_;
    int files_ = 0;
};

class MonkeyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void nothingCrashesHangsOrGoesStale() {
        constexpr int burst = 50;
        const int actions = qEnvironmentVariable("MATCHSTEP_MONKEY_ACTIONS", "1500").toInt();
        Monkey monkey(qEnvironmentVariable("MATCHSTEP_MONKEY_SEED", "1").toUInt());
        for (int done = 0; done < actions; done += burst) {
            monkey.play(burst);
            if (done / burst % 6 == 5) {
                monkey.openWindow();
            }
            const QString fault = monkey.staleness();
            QVERIFY2(fault.isEmpty(), qPrintable(fault + " after action " + QString::number(done + burst)));
        }
        qInfo("%d actions, %d of them with work in flight; %d exports; %d races checked", actions,
              monkey.actionsWhileBusy, monkey.exports, monkey.racesChecked);
        QVERIFY(monkey.actionsWhileBusy > 0);
    }
};

MATCHSTEP_SUITE(MonkeyTest)

} // namespace matchstep::test

#include "monkey_test.moc"
