#include "app/program.h"
#include "support/suite.h"

using namespace matchstep::test;

class MeasuringCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void compareAgreesWithSolve() {
        const QJsonArray rows =
            runProgram({"compare", "example:many-paths", "--algorithms", "kuhn+greedy,dinic", "--json"}).json().array();
        QCOMPARE(rows.size(), 2);
        QCOMPARE(rows[0]["start"].toString(), "greedy");
        for (const QJsonValue row : rows) {
            const QJsonObject solved =
                runProgram({"solve", "example:many-paths", "--algorithm", row["algorithm"].toString(), "--start",
                            row["start"].toString(), "--json", "--summary"})
                    .json()
                    .object();
            QCOMPARE(row["seconds"].toObject().keys(), solved["seconds"].toObject().keys());
            for (const QString& key : solved.keys()) {
                QVERIFY2(key == "seconds" || row[key] == solved[key], qPrintable(key));
            }
        }
    }

    void whatDoesNotApplyIsLeftOutWithTheReason() {
        const Outcome outcome = runProgram({"compare", "example:triangle", "--csv"});
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.output.contains("\nblossom,") && !outcome.output.contains("kuhn"));
        QVERIFY(outcome.errors.contains("odd cycle: backtrack, kuhn"));
        QVERIFY(!outcome.errors.contains("Measuring"));
    }

    void sweepHasARowForEachRun() {
        const QJsonArray rows =
            runProgram({"sweep", "random3", "--sizes", "20,10", "--seeds", "2", "--algorithms", "kuhn", "--json"})
                .json()
                .array();
        QCOMPARE(rows.size(), 4);
        QCOMPARE(rows[1]["seed"].toInt(), 2);
        QCOMPARE(rows[3]["vertices"].toInt(), 40);
    }

    void sweepMarksAStoppedRun() {
        const QString output =
            runProgram({"sweep", "kuhn-worst", "--sizes", "4,8,500,600", "--algorithms", "kuhn", "--budget", "1e-12"})
                .output;
        QVERIFY2(output.contains("stopped:") && output.contains("skipped:") && output.contains("Exponent"),
                 qPrintable(output));
    }

    void badUsageSaysWhatIsValid_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("hint");
        QTest::newRow("algorithm") << "compare example:triangle --algorithms blossom,nope"
                                   << "hopcroft-karp";
        QTest::newRow("start") << "compare example:triangle --algorithms blossom+nope"
                               << "karp-sipser";
        QTest::newRow("formats") << "compare example:triangle --json --csv"
                                 << "not both";
        QTest::newRow("budget") << "compare example:triangle --budget nan"
                                << "above 0";
        QTest::newRow("family") << "sweep nope --sizes 4"
                                << "chords";
        QTest::newRow("no sizes") << "sweep path"
                                  << "--sizes";
        QTest::newRow("bad size") << "sweep path --sizes 4,x"
                                  << "“x”";
        QTest::newRow("huge") << "sweep complete --sizes 4,1000000"
                              << "too large";
        QTest::newRow("none applies") << "sweep cubic --sizes 4 --algorithms kuhn"
                                      << "blossom";
    }

    void badUsageSaysWhatIsValid() {
        QFETCH(const QString, line);
        QFETCH(const QString, hint);
        const Outcome outcome = runProgram(line.split(' '));
        QCOMPARE(outcome.status, 2);
        QVERIFY(outcome.output.isEmpty());
        QVERIFY2(outcome.errors.contains(hint), qPrintable(outcome.errors));
    }
};

MATCHSTEP_SUITE(MeasuringCommandsTest)
#include "measuring_commands_test.moc"
