#include "canvas/graph_preview.h"
#include "files/file_dialogs.h"
#include "files/gallery.h"
#include "files/generate_dialog.h"
#include "formats/examples.h"
#include "support/suite.h"
#include "support/test_window.h"

#include <QListWidget>
#include <QProcess>
#include <QSpinBox>

#ifdef Q_OS_UNIX
#include <QDir>
#include <QStandardPaths>
#include <csignal>
#include <sys/resource.h>
#endif

namespace matchstep::test {

class SavingTest : public QObject {
    Q_OBJECT

    static void addVertices(TestWindow& window, int count) {
        for (int i = 0; i < count; ++i) {
            window.press(Qt::Key_L);
            window.settle();
        }
    }

    static QString saveAs(TestWindow& window, const QString& name) {
        window.press(Qt::Key_S, Qt::ControlModifier);
        chooseFile(window, window.path(name));
        window.settle();
        return window.path(name + ".matchstep");
    }

    static QStringList recoveryFiles() {
        return QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery")
            .entryList({"*.unsaved"});
    }

private Q_SLOTS:
    void cleanup() {
        for (const Recovery::Orphan& orphan : Recovery::orphans()) {
            QFile::remove(orphan.file);
        }
    }

    void savesAndReopens() {
        TestWindow window;
        addVertices(window, 1);
        QVERIFY(window.isWindowModified());
        const Content drawn = window.content();
        const QString path = saveAs(window, "mine");
        QVERIFY(!window.isWindowModified());
        QCOMPARE(recentFiles().value(0), path);
        QTRY_COMPARE(recoveryFiles().size(), 0);
        window.open("example:triangle");
        window.open(path);
        QVERIFY(window.content() == drawn);
    }

    void asksBeforeDiscardingWork() {
        TestWindow window;
        choose(childOf<QComboBox>(window, "algorithm"), "kuhn");
        QVERIFY(!window.isWindowModified());
        addVertices(window, 1);
        window.open("example:walkthrough");
        answer(window, "Cancel");
        QCOMPARE(window.content().graph->graph.vertexCount(), 11);
        QVERIFY(!window.close());
        answer(window, "Discard");
        QVERIFY(!window.isVisible());
        QTRY_COMPARE(recoveryFiles().size(), 0);
    }

    void aFailedSaveLeavesTheOldFileAndTheWork() {
#ifdef Q_OS_UNIX
        TestWindow window;
        const QString path = saveAs(window, "full");
        addVertices(window, 1);
        // A limit on the size of files fails a write part-way, as a full disk does.
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tiny{100, usual.rlim_max};
        std::ignore = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tiny);
        window.press(Qt::Key_S, Qt::ControlModifier);
        window.settle();
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(childOf<QMessageBox>(window).text().contains("full.matchstep"));
        QVERIFY(window.isWindowModified());
        QCOMPARE(readGraph(path).graph.graph.vertexCount(), 10);
#else
        QSKIP("Needs a limit on the size of files");
#endif
    }

    /// Run by the next test in a process of its own, which is killed while it waits here.
    void editInTwoWindowsAndWait() {
        if (!qEnvironmentVariableIsSet("MATCHSTEP_TEST_VICTIM")) {
            QSKIP("Only a part of the next test");
        }
        qputenv("XDG_DATA_HOME", qgetenv("MATCHSTEP_TEST_VICTIM"));
        TestWindow first;
        addVertices(first, 1);
        TestWindow second("example:walkthrough");
        addVertices(second, 1);
        QTest::qWait(120'000);
        QFAIL("Nobody killed this process");
    }

    void workIsOfferedAfterAKill() {
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("MATCHSTEP_TEST_VICTIM", qEnvironmentVariable("XDG_DATA_HOME"));
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), {"saving_test", "editInTwoWindowsAndWait"});
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles().size(), 2, 60'000);
        QVERIFY2(Recovery::orphans().empty(), "The work of a living window was offered");
        victim.kill();
        victim.waitForFinished();

        launchWindow({});
        QTRY_VERIFY(QApplication::activeModalWidget() != nullptr);
        clickButton(*QApplication::activeModalWidget(), "Recover");
        QCoreApplication::processEvents();
        std::multiset<Vertex> sizes;
        for (QWidget* widget : QApplication::topLevelWidgets()) {
            if (const std::unique_ptr<MainWindow> window{
                    QApplication::topLevelWidgets().contains(widget) ? qobject_cast<MainWindow*>(widget) : nullptr}) {
                QTRY_VERIFY(!window->files().opener().isBusy());
                QVERIFY(window->isWindowModified());
                sizes.insert(window->workspace().document().content().graph->graph.vertexCount());
            }
        }
        QCOMPARE(sizes, (std::multiset<Vertex>{7, 11}));
    }

    void galleryOpensAnExample() {
        TestWindow window;
        window.press(Qt::Key_E, Qt::ControlModifier);
        auto& list = childOf<QListWidget>(childOf<Gallery>(window));
        QCOMPARE(list.count(), examples().size());
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(1)).center());
        QVERIFY(list.isVisible());
        clickButton(window, "Open");
        window.settle();
        QVERIFY(window.windowTitle().startsWith(examples()[1].id));
    }

    void generatorPreviewsAndRefusesTheHuge() {
        TestWindow window;
        window.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        auto& dialog = childOf<GenerateDialog>(window);
        choose(childOf<QComboBox>(dialog), "complete");
        auto& size = childOf<QSpinBox>(dialog, "size");
        size.selectAll();
        QTest::keyClicks(&size, "20000");
        clickButton(dialog, "Open");
        QVERIFY(dialog.isVisible());
        size.selectAll();
        QTest::keyClicks(&size, "4");
        const auto& preview = childOf<GraphPreview>(dialog);
        QTRY_VERIFY(preview.playback() && preview.playback()->graph().edgeCount() == 16);
        clickButton(dialog, "Open");
        window.settle();
        QCOMPARE(window.content().graph->graph.edgeCount(), 16);
    }
};

} // namespace matchstep::test

using matchstep::test::SavingTest;
MATCHSTEP_SUITE(SavingTest)
#include "saving_test.moc"
