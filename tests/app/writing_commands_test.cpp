#include "app/program.h"
#include "support/suite.h"

#include <QTemporaryDir>

using namespace matchstep::test;

class WritingCommandsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static QJsonObject solutionOf(const QString& source) {
        return runProgram({"solve", source, "--json"}).json().object();
    }

private Q_SLOTS:
    void everyListedFamilyCanBeGeneratedAndSolved() {
        const QJsonArray families = runProgram({"list", "families", "--json"}).json().array();
        QVERIFY(families.size() >= 16);
        const QString path = folder_.filePath("family.mtx");
        for (const auto& entry : families) {
            const QJsonObject family = entry.toObject();
            const Outcome outcome = runProgram({"generate", family["id"].toString(), "--size", "50", "-o", path});
            QCOMPARE(outcome.status, 0);
            QCOMPARE(outcome.output, "");
            const QJsonObject solution = solutionOf(path);
            QVERIFY(solution["maximum"].toBool() && solution["size"].toInt() > 10);
            QCOMPARE(solution["bipartite"].toBool(), family["graphs"] == "bipartite");
        }
    }

    void theOptionsReachTheFamily() {
        const QString path = folder_.filePath("random.csv");
        const auto generated = [&](const QStringList& options) {
            runProgram(QStringList{"generate", "random", "--size", "12", "-o", path} + options);
            return solutionOf(path);
        };
        QCOMPARE(generated({"--density", "1"})["edges"].toInt(), 144);
        QCOMPARE(generated({"--seed", "1"})["pairs"], generated({})["pairs"]);
        QVERIFY(generated({"--seed", "2"})["pairs"] != generated({})["pairs"]);
    }

    void aChainOfConversionsKeepsTheGraph() {
        QString source = "example:walkthrough";
        const QJsonObject original = solutionOf(source);
        for (const char* name : {"a.matchstep", "a.csv", "a.tsv", "a.edges"}) {
            QCOMPARE(runProgram({"convert", source, "-o", folder_.filePath(name)}).status, 0);
            source = folder_.filePath(name);
            QCOMPARE(solutionOf(source)["pairs"], original["pairs"]);
        }
        QVERIFY(runProgram({"convert", source, "-o", folder_.filePath("a.mtx")}).errors.contains("no names"));
        QCOMPARE(solutionOf(folder_.filePath("a.mtx"))["edges"], original["edges"]);
    }

    void aRefusalWritesNothing_data() {
        QTest::addColumn<QString>("message");
        QTest::newRow("generate --size 4 -o DIR/a.csv") << "Name a FAMILY";
        QTest::newRow("generate best --size 4 -o DIR/a.csv") << "random3, regular3";
        QTest::newRow("generate path -o DIR/a.csv") << "Give --size";
        QTest::newRow("generate path --size -4 -o DIR/a.csv") << "--size takes";
        QTest::newRow("generate path --size 4 --seed -1 -o DIR/a.csv") << "--seed takes";
        QTest::newRow("generate random --size 4 --density nan -o DIR/a.csv") << "--density takes";
        QTest::newRow("generate complete --size 10001 -o DIR/a.csv") << "too large";
        QTest::newRow("generate path --size 99999999999999999999 -o DIR/a.csv") << "too large";
        QTest::newRow("generate path --size 4") << "Give -o";
        QTest::newRow("generate path --size 4 -o DIR/a.png") << ".matchstep, ";
        QTest::newRow("convert DIR/missing.csv -o DIR/a.csv") << "cannot be opened";
        QTest::newRow("convert example:walkthrough -o DIR/none/a.csv") << "a.csv: The file cannot be written";
    }

    void aRefusalWritesNothing() {
        QFETCH(const QString, message);
        const QTemporaryDir empty;
        const Outcome outcome =
            runProgram(QString(QTest::currentDataTag()).split(' ').replaceInStrings("DIR", empty.path()));
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.errors.contains(message), qPrintable(outcome.errors));
        QVERIFY(QDir(empty.path()).isEmpty());
    }
};

MATCHSTEP_SUITE(WritingCommandsTest)
#include "writing_commands_test.moc"
