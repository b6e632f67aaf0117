#include "app/program.h"
#include "support/suite.h"

namespace matchstep::test {

class CheckCommandTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void exitStatusGivesTheVerdict() {
        const QStringList check{"check", "example:walkthrough", "-"};
        QCOMPARE(runProgram(check, "1 b\n2 a\n3 c\n").status, 0);
        const Outcome wrong = runProgram(check, "1 b\n\n2 z\n");
        QCOMPARE(wrong.status, 1);
        QCOMPARE(wrong.output, "-, line 3: The graph has no vertex called “z”.\n");
        QCOMPARE(runProgram({"check", "example:walkthrough", "no-such-log.txt"}).status, 2);
    }

    void jsonNamesTheMissedPath() {
        const QJsonDocument verdict = runProgram({"check", "example:walkthrough", "-", "--json"}, "1 a\n3 b\n").json();
        QCOMPARE(verdict["correct"], false);
        QCOMPARE(verdict["maximum_size"], 3);
        QVERIFY(verdict["line"].isNull());
        QCOMPARE(verdict["path"].toArray(), (QJsonArray{"2", "a", "1", "b", "3", "c"}));
    }

    void onlyHopcroftKarpNeedsShortestPaths() {
        const QByteArray log = "augment 1 a\naugment 2 a 1 b\naugment 3 c\n";
        QCOMPARE(runProgram({"check", "example:walkthrough", "-"}, log).status, 0);
        QCOMPARE(runProgram({"check", "example:walkthrough", "-", "--algorithm", "hopcroft-karp"}, log).status, 1);
    }

    void solvePrintsAnAssignment() {
        QCOMPARE(runProgram({"solve", "-", "--csv"}, "worker,task\nAnn,cook\nBob,cook\n").output,
                 "worker,task,status\nAnn,cook,matched\nBob,,free\n");
    }
};

} // namespace matchstep::test

using matchstep::test::CheckCommandTest;
MATCHSTEP_SUITE(CheckCommandTest)
#include "check_command_test.moc"
