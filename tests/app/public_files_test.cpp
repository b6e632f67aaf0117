#include "app/program.h"
#include "support/suite.h"

#include <QDir>

using namespace matchstep::test;

/// Files that other people and tools wrote. MATCHSTEP_TEST_DATA names their folder, whose expected.tsv has the
/// columns file, options, edges and maximum.
class PublicFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesTheKnownAnswer_data() {
        if (qEnvironmentVariableIsEmpty("MATCHSTEP_TEST_DATA")) {
            QSKIP("MATCHSTEP_TEST_DATA is not set.");
        }
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("edges");
        QTest::addColumn<int>("maximum");
        const QDir folder(qEnvironmentVariable("MATCHSTEP_TEST_DATA"));
        QFile table(folder.filePath("expected.tsv"));
        QVERIFY2(table.open(QIODevice::ReadOnly | QIODevice::Text), qPrintable(table.fileName()));
        int rows = 0;
        for (const QString& line : QString::fromUtf8(table.readAll()).split('\n')) {
            const QStringList cells = line.split('\t');
            if (cells.size() == 4 && cells[0] != "file") {
                QTest::newRow(qPrintable(cells[0] + ' ' + cells[1]))
                    << QStringList{folder.filePath(cells[0])} + cells[1].split(' ', Qt::SkipEmptyParts)
                    << cells[2].toInt() << cells[3].toInt();
                ++rows;
            }
        }
        QVERIFY(rows > 0);
    }

    void givesTheKnownAnswer() {
        QFETCH(const QStringList, arguments);
        const Outcome outcome = runProgram(QStringList{"solve", "--json", "--summary"} + arguments);
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
        QTEST(outcome.json()["edges"].toInt(-1), "edges");
        QTEST(outcome.json()["size"].toInt(-1), "maximum");
        QCOMPARE(outcome.json()["maximum"], true);
    }
};

MATCHSTEP_SUITE(PublicFilesTest)
#include "public_files_test.moc"
