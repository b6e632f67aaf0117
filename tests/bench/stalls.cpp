// How long the UI thread is ever kept from its events while a million edges are opened, run, edited, compared and
// exported.

#include "compare/race_page.h"
#include "editor/editor.h"
#include "export/export_dialog.h"
#include "table.h"
#include "timing.h"
#include "window.h"

#include <QElapsedTimer>
#include <QMenu>
#include <QPushButton>

namespace matchstep::bench {
namespace {

using test::childOf;

void waitUntil(const std::function<bool()>& isDone) {
    QElapsedTimer waited;
    waited.start();
    while (!isDone()) {
        test::require(!waited.hasExpired(120'000), "the window never finished");
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void pass(int milliseconds) {
    const QDeadlineTimer deadline(milliseconds);
    waitUntil([&deadline] { return deadline.hasExpired(); });
}

/// Prints the longest gap between the ticks of a 1 ms timer while `act` runs.
void watch(const QString& title, const std::function<void()>& act) {
    QElapsedTimer sinceTick;
    qint64 longest = 0;
    QTimer ticker;
    ticker.setTimerType(Qt::PreciseTimer);
    QObject::connect(&ticker, &QTimer::timeout, [&] { longest = std::max(longest, sinceTick.restart()); });
    ticker.start(1);
    sinceTick.start();
    const double total = millisecondsOf([&] {
        act();
        QCoreApplication::sendPostedEvents();
    });
    pass(300);
    printRow({title, figure(total), QString::number(longest)});
}

void trigger(const QWidget& window, const QString& menuTitle, int entry) {
    for (const QMenu* menu : window.findChildren<QMenu*>()) {
        if (menu->title().remove('&') == menuTitle) {
            menu->actions().at(entry)->trigger();
        }
    }
}

void watchOpening(test::TestWindow& window, const QString& family) {
    for (const QString extension : {".csv", ".mtx"}) {
        window.open("example:greedy-trap");
        const QString path = fileWithEdges(window, family, 1e6, extension);
        watch("Open " + extension + ", to the first picture", [&] {
            window.files().opener().open(path);
            waitUntil([&] { return isLarge(window.player().playback().graph()); });
        });
        window.settle();
    }
}

void watchRunning(test::TestWindow& window) {
    const auto untilRecorded = [&] { waitUntil([&] { return window.workspace().isUpToDate(); }); };
    watch("Record Hopcroft–Karp, playing meanwhile", [&] {
        window.workspace().document().setAlgorithm(findAlgorithm("hopcroft-karp"));
        pass(200);
        window.player().setSpeed(Transport::speeds.back());
        window.player().setPlaying(true);
        untilRecorded();
        pass(1000);
    });
    for (const QString tab : {"Log", "Counters", "Vertex", "Invariants", "Proof"}) {
        watch("Scrub, with the " + tab + " pane", [&] {
            window.showTab(tab);
            window.workspace().viewpoint().setSelection({{7}});
            for (const std::size_t tenth : {7, 2, 9, 4, 10, 1}) {
                window.player().seek(window.player().lastStep() * tenth / 10);
                pass(150);
            }
        });
    }
    window.showTab("Log");
    watch("Run to a breakpoint that never comes", [&] {
        window.workspace().document().setBreakpoints({.kinds = {Kind::Shrink}});
        window.player().runToBreakpoint(true);
        waitUntil([&] { return window.player().atEnd(); });
    });
    watch("Add a vertex, and run again", [&] {
        window.press(Qt::Key_L);
        waitUntil([&] { return !window.findChild<Editor*>()->isBusy(); });
        untilRecorded();
    });
    watch("Undo, and run again", [&] {
        window.workspace().document().undoStack().undo();
        untilRecorded();
    });
    watch("Select all", [&] { window.findChild<Editor*>()->selectAll(); });
    window.workspace().viewpoint().setSelection({});
}

void watchComparing(test::TestWindow& window) {
    window.player().seek(window.player().lastStep() / 3);
    watch("Show the difference from the end", [&] { window.press(Qt::Key_D); });
    window.press(Qt::Key_D);
    watch("Record a race of two", [&] {
        trigger(window, "Race Against", 0);
        waitUntil([&] { return childOf<RacePage>(window).race().isReady(); });
    });
    watch("Scrub the race", [&] {
        Race& race = childOf<RacePage>(window).race();
        for (const std::size_t tenth : {7, 2, 9, 4}) {
            race.seek(race.lastStep() * tenth / 10);
            pass(200);
        }
    });
    watch("End the race", [&] { trigger(window, "Compare", 1); });
}

void watchExporting(test::TestWindow& window) {
    watch("Preview an export", [&] {
        window.press(Qt::Key_X, Qt::ControlModifier | Qt::ShiftModifier);
        const auto buttons = childOf<ExportDialog>(window).findChildren<QPushButton*>();
        waitUntil([&] { return std::ranges::all_of(buttons, &QWidget::isEnabled); });
    });
    watch("Export a picture", [&] {
        test::clickButton(childOf<ExportDialog>(window), "Export…");
        test::chooseFile(window, window.path("picture.png"));
        waitUntil([&] { return QFile::exists(window.path("picture.png")); });
    });
}

} // namespace

void benchStalls(const QStringList& cases) {
    for (const QString& family : cases) {
        printHeading("A million edges of " + family + " in the window, milliseconds",
                     {"Action", "Takes", "Longest stall"});
        test::TestWindow window;
        watchOpening(window, family);
        watchRunning(window);
        watchComparing(window);
        watchExporting(window);
    }
}

} // namespace matchstep::bench
