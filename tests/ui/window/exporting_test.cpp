#include "export/export_dialog.h"
#include "support/suite.h"
#include "support/test_window.h"

#include <QClipboard>
#include <QDir>
#include <QLabel>

namespace matchstep::test {

class ExportingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void previewFollowsTheChoicesAndTheFileIsWritten() {
        TestWindow window;
        window.stepTo("e claims 2");
        window.press(Qt::Key_X, Qt::ControlModifier | Qt::ShiftModifier);
        const auto& dialog = childOf<ExportDialog>(window);
        const QImage before = childOf<QLabel>(dialog, "Preview").pixmap().toImage();
        choose(childOf<QComboBox>(dialog, "View"), "Matrix");
        QVERIFY(!before.isNull() && childOf<QLabel>(dialog, "Preview").pixmap().toImage() != before);
        choose(childOf<QComboBox>(dialog, "Format"), "SVG drawing");
        clickButton(dialog, "Export…");
        chooseFile(window, window.path("step"));
        QFile file(window.path("step.svg"));
        QTRY_VERIFY(window.findChild<ExportDialog*>() == nullptr);
        QVERIFY(file.open(QIODevice::ReadOnly) && file.readAll().contains(">e claims 2.<"));
    }

    void copiesToTheClipboard() {
        TestWindow window;
        window.press(Qt::Key_X, Qt::ControlModifier | Qt::ShiftModifier);
        clickButton(childOf<ExportDialog>(window), "Copy");
        QCOMPARE(QApplication::clipboard()->image().size(), QSize(1280, 720));
    }

    void aCancelledExportKeepsTheOldFile() {
        TestWindow window;
        for (const ExportFormat format : {ExportFormat::Slides, ExportFormat::Gif, ExportFormat::Html}) {
            const QString path = window.file("old", "old");
            ExportJob job{
                .shots = {{window.player().sharedPlayback()}}, .format = format, .last = 40, .size = {320, 180}};
            int calls = 0;
            job.progress = [&calls, format](std::size_t, std::size_t count) {
                return ++calls < static_cast<int>(format == ExportFormat::Gif ? count + 3 : 3);
            };
            QVERIFY_THROWS_EXCEPTION(Stopped, exportTo(path, job));
            QCOMPARE(QFileInfo(path).size(), 3);
            QCOMPARE(QFileInfo(path).dir().entryList(QDir::Files), QStringList{"old"});
        }
    }
};

} // namespace matchstep::test

using matchstep::test::ExportingTest;
MATCHSTEP_SUITE(ExportingTest)
#include "exporting_test.moc"
