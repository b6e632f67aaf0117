#include "app/program.h"
#include "support/suite.h"

using namespace matchstep::test;

class DocumentCommandsTest : public QObject {
    Q_OBJECT

    /// The path a–b–c–d as a general graph. Two-colouring swaps the places of b and c.
    static QByteArray path() {
        return R"({"format": "matchstep", "version": 1, "start": "greedy", "two_sided": false,
            "vertices": [{"name": "a"}, {"name": "b"}, {"name": "c"}, {"name": "d"}],
            "edges": [[0, 1], [1, 2], [2, 3]], "starting_pairs": [[2, 3]]})";
    }

private Q_SLOTS:
    void solveUsesTheSavedStartUnlessOneIsGiven() {
        QCOMPARE(runProgram({"solve", "-", "--json"}, path()).json()["start"], "greedy");
        QCOMPARE(runProgram({"solve", "-", "--json", "--start", "empty"}, path()).json()["start"], "empty");
    }

    void solveBeginsFromTheStartingPairs() {
        const QByteArray middle = path().replace("[[2, 3]]", "[[1, 2]]");
        const Outcome outcome = runProgram({"solve", "-", "--json", "--algorithm", "kuhn"}, middle);
        QCOMPARE(outcome.json()["counters"]["longest_path"], 3);
    }

    void traceRenumbersTheStartingPairs() {
        const QString trace = runProgram({"trace", "-", "--algorithm", "kuhn"}, path()).output;
        QVERIFY2(trace.contains(R"("start": "greedy")"), qPrintable(trace));
        const QString first = trace.split('\n').filter(R"("event": "augment")").value(0);
        QVERIFY2(first.contains(R"("path": [1, 3])"), qPrintable(trace));
    }
};

MATCHSTEP_SUITE(DocumentCommandsTest)
#include "document_commands_test.moc"
