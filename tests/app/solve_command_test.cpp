#include "app/program.h"
#include "support/suite.h"

using namespace matchstep::test;

class SolveCommandTest : public QObject {
    Q_OBJECT

    static constexpr const char* triangle = "1 2\n2 3\n3 1\n";
    static constexpr const char* threeTriangles = "0 1\n0 4\n0 7\n1 2\n2 3\n3 1\n4 5\n5 6\n6 4\n7 8\n8 9\n9 7\n";

    static QByteArray compact(const QJsonValue& array) {
        return QJsonDocument(array.toArray()).toJson(QJsonDocument::Compact);
    }

private Q_SLOTS:
    void printsJson() {
        const Outcome outcome = runProgram({"solve", "example:walkthrough", "--algorithm", "hopcroft-karp", "--json"});
        QCOMPARE(outcome.status, 0);
        const QJsonDocument json = outcome.json();
        QCOMPARE(json["algorithm"], "hopcroft-karp");
        QCOMPARE(json["vertices"], 6);
        QCOMPARE(json["edges"], 5);
        QCOMPARE(json["bipartite"], true);
        QCOMPARE(json["size"], 3);
        QCOMPARE(json["maximum"], true);
        QCOMPARE(compact(json["pairs"]), R"([["1","b"],["2","a"],["3","c"]])");
        QCOMPARE(json["certificate"]["kind"], "cover");
        QCOMPARE(compact(json["certificate"]["left"]), R"(["1","2","3"])");
        QCOMPARE(json["certificate"]["right"], QJsonArray());
        QCOMPARE(json["counters"]["phases"], 3);
        QCOMPARE(json["counters"]["augmentations"], 3);
        QCOMPARE(json["seconds"].toObject().keys(), (QStringList{"read", "solve", "verify"}));
        QCOMPARE(json["notes"][0], "Read as a Matchstep document with two sides.");
        QVERIFY(outcome.errors.contains("Read as a Matchstep document"));
    }

    void summaryLeavesOutPairsAndProof() {
        const QJsonObject json = runProgram({"solve", "--summary", "--json", "example:greedy-trap"}).json().object();
        QCOMPARE(json["algorithm"], "auto");
        QCOMPARE(json["size"], 5);
        QVERIFY(!json.contains("pairs") && !json.contains("certificate"));
        const QString text = runProgram({"solve", "--summary", "example:greedy-trap"}).output;
        QVERIFY(text.startsWith("5 pairs, proven maximum.") && !text.contains("Proof"));
    }

    void explainsAHallViolator() {
        const QByteArray rota = "Worker,Task\nAnn,cook\nBob,cook\nCy,cook\nDi,wash\n";
        const QString text = runProgram({"solve", "-"}, rota).output;
        QVERIFY2(text.contains("  Di – wash\n") && text.contains("König"), qPrintable(text));
        QVERIFY2(text.contains("these 3 vertices have only 1 neighbour"), qPrintable(text));
        QVERIFY2(text.endsWith("  Worker: Ann, Bob, Cy\n  Task: cook\n"), qPrintable(text));
    }

    void provesAGeneralGraphByABarrier() {
        const QJsonDocument json = runProgram({"solve", "-", "--json"}, threeTriangles).json();
        QCOMPARE(json["bipartite"], false);
        QCOMPARE(json["size"], 4);
        QCOMPARE(json["certificate"]["kind"], "barrier");
        QCOMPARE(compact(json["certificate"]["vertices"]), R"(["0"])");
        const QString text = runProgram({"solve", "-"}, threeTriangles).output;
        QVERIFY2(text.contains("Barrier: 0\n") && text.count("Odd component: ") == 3, qPrintable(text));
        QVERIFY(runProgram({"solve", "-"}, triangle).output.contains("has 1 component with an odd number"));
    }

    void showsAMissedPath() {
        const QStringList call{"solve", "example:greedy-trap", "--algorithm", "min-degree"};
        const Outcome outcome = runProgram(call + QStringList{"--json"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.json()["maximum"], false);
        QVERIFY(outcome.json()["certificate"].isNull());
        QCOMPARE(compact(outcome.json()["missed_path"]), R"(["5","d","3","e"])");
        QVERIFY(runProgram(call).output.startsWith("4 pairs, not maximum."));
    }

    void beginsFromAStart() {
        const QStringList call{"solve", "example:walkthrough", "--json", "--algorithm", "kuhn", "--start"};
        QCOMPARE(runProgram(call + QStringList{"empty"}).json()["counters"]["heap_operations"], 0);
        QVERIFY(runProgram(call + QStringList{"min-degree"}).json()["counters"]["heap_operations"].toInt() > 0);
    }

    void refusesAnOddCycleByName() {
        for (const char* command : {"solve", "trace"}) {
            const Outcome outcome = runProgram({command, "-", "--algorithm", "hopcroft-karp"}, triangle);
            QCOMPARE(outcome.status, 2);
            QCOMPARE(outcome.output, "");
            QVERIFY2(outcome.errors.contains("1 – 2 – 3 – 1") && outcome.errors.contains("blossom"),
                     qPrintable(outcome.errors));
        }
    }

    void solvesAnEmptyGraph() {
        const QJsonDocument json = runProgram({"solve", "-", "--json"}).json();
        QCOMPARE(json["vertices"], 0);
        QCOMPARE(json["maximum"], true);
        QVERIFY(runProgram({"solve", "-"}).output.contains("no edges"));
    }

    void namesCannotSteerTheTerminal() {
        const QString name = "a\x1B[2J\u009B\nb";
        const QByteArray file = "\"" + name.toUtf8() + "\",x\nc,y\n";
        const Outcome text = runProgram({"solve", "-"}, file);
        QVERIFY2(text.output.contains(R"(a\x1b[2J\x9b\x0ab – x)"), qPrintable(text.output));
        QVERIFY2(text.errors.contains(R"(a\x1b[2J)"), qPrintable(text.errors));
        const Outcome json = runProgram({"solve", "-", "--json"}, file);
        QCOMPARE(json.json()["pairs"][0][0].toString(), name);
        const QString everything = text.output + text.errors + json.output;
        QVERIFY(!everything.contains(QChar(0x1B)) && !everything.contains(QChar(0x9B)));
    }

    /// The file is long enough to be copied from the pipe to a temporary file.
    void solvesALongPathFromAPipe() {
        constexpr int edges = 1'000'000;
        QByteArray file;
        for (int i = 0; i < edges; ++i) {
            file += QByteArray::number(i) + ' ' + QByteArray::number(i + 1) + '\n';
        }
        const QJsonDocument json = runProgram({"solve", "-", "--json", "--summary"}, file).json();
        QCOMPARE(json["edges"], edges);
        QCOMPARE(json["size"], edges / 2);
    }
};

MATCHSTEP_SUITE(SolveCommandTest)
#include "solve_command_test.moc"
