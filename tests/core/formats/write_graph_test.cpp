#include "core/formats/reading.h"
#include "formats/write_graph.h"
#include "generators/family.h"
#include "support/suite.h"

#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <csignal>
#include <cstring>
#include <sys/resource.h>
#endif

using namespace matchstep;
using namespace matchstep::test;

class WriteGraphTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static Content holding(NamedGraph named) { return {.graph = std::make_shared<const NamedGraph>(std::move(named))}; }

    static NamedGraph sided(const std::vector<std::string>& names, Vertex left, std::vector<Edge> edges) {
        NamedGraph named{Graph::twoSided(left, static_cast<Vertex>(names.size()) - left, std::move(edges)), {}, {}, {}};
        for (const std::string& name : names) {
            named.names.add(name);
        }
        return named;
    }

    static QByteArray bytesIn(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static QString failureOf(const Content& content, const QString& path, const QString& format = {}) {
        try {
            writeGraph(content, path, format);
        } catch (const WriteError& error) {
            return error.message();
        }
        return {};
    }

    NamedGraph readBack(const NamedGraph& named, const QString& extension) {
        const QString path = folder_.filePath("graph." + extension);
        writeGraph(holding(named), path);
        return readGraph(path).graph;
    }

private Q_SLOTS:
    void everyFamilyReadsBackFromEveryFormat() {
        for (const QString& extension : writerNames()) {
            for (const Family& family : families()) {
                const NamedGraph named = generate(family, {.size = 20});
                const NamedGraph read = readBack(named, extension);
                QVERIFY2(read.graph == named.graph, qPrintable(family.id + ('.' + extension)));
                QVERIFY(read.names == named.names || extension == "mtx" || extension == "mm");
            }
            QCOMPARE(readBack({}, extension).graph, Graph());
        }
    }

    void awkwardNamesReadBack() {
        const std::vector<std::string> names{"a b",  "a,b",   "a;b",   "a\tb", "a\n\n#b", "\"", "#1",  "%1",    "{x}",
                                             "=1+1", "'=1+1", "'tis",  "-1",   "-",       "@x", "<b>", "a\\",   "é",
                                             "left", "right", "sep=;", "a:",   "graph",   "1",  "```", "x,task"};
        for (const char* extension : {"txt", "csv", "tsv"}) {
            for (std::size_t i = 0; i < names.size(); ++i) {
                for (const std::string& other : {names[i], names[(i + 1) % names.size()]}) {
                    for (const std::vector<Edge>& edges : {std::vector<Edge>(), std::vector<Edge>{{0, 1}}}) {
                        const NamedGraph named = sided({names[i], other}, 1, edges);
                        QCOMPARE(spelt(readBack(named, extension)), spelt(named));
                    }
                }
            }
        }
    }

    void noCellBecomesAFormula() {
        const QString path = folder_.filePath("formulas.csv");
        writeGraph(holding(sided({"=1+1", "-2", "@a"}, 1, {{0, 1}})), path);
        QCOMPARE(bytesIn(path), "left,right\n\"'=1+1\",'-2\n,\"'@a\"\n");
    }

    void titlesAreKeptWhereTheyReadAsAHeader() {
        NamedGraph named = sided({"Ann", "cook"}, 1, {{0, 1}});
        named.leftTitle = "Team members";
        named.rightTitle = "Tasks";
        QCOMPARE(readBack(named, "txt"), named);
        named.leftTitle = "Owls";
        QVERIFY(writeGraph(holding(named), folder_.filePath("owls.csv")).join(' ').contains("titles"));
        QCOMPARE(spelt(readBack(named, "csv")), spelt(named));
    }

    void saysWhatAFormatCannotHold() {
        Content content = holding(sided({"2", "1", "a"}, 2, {{0, 2}}));
        content.plan.drawnPairs = {{0, 2}};
        content.notes = "Watch 2.";
        const QString list = writeGraph(content, folder_.filePath("a.CSV")).join(' ');
        QVERIFY(list.contains("the starting matching, the author's notes") && list.contains("no order"));
        QVERIFY(writeGraph(content, folder_.filePath("a.csv"), "mtx").join(' ').contains("no names"));
        QCOMPARE(writeGraph(content, folder_.filePath("a.matchstep")), QStringList());
        QCOMPARE(writeGraph(holding(generate(*findFamily("path"), {})), folder_.filePath("a.csv")), QStringList());
    }

    void aGeneralMatrixCanStillBeReadAsTwoSides() {
        const QString path = folder_.filePath("cubic.mtx");
        writeGraph(holding(generate(*findFamily("cubic"), {.size = 8})), path);
        QCOMPARE(readGraph(path, optionsFromWords("bipartite")).graph.graph.edgeCount(), 24U);
    }

    void aFailureLeavesTheOldFileWhole() {
        const QTemporaryDir own;
        const QString path = own.filePath("kept.csv");
        writeGraph(holding(sided({"1", "a"}, 1, {{0, 1}})), path);
        const QString failure = failureOf(holding(sided({"1", "a "}, 1, {})), path);
        QVERIFY(failure.contains(path) && failure.contains("“a ”"));
        QCOMPARE(bytesIn(path), "left,right\n1,a\n");
        QCOMPARE(QDir(own.path()).entryList(QDir::Files), QStringList{"kept.csv"});
        QVERIFY(failureOf({}, own.filePath("none/a.csv")).contains("none/a.csv: The file cannot be written"));
        QVERIFY(failureOf({}, own.filePath("a.png")).contains(".csv, .dot, .edges, "));
        QVERIFY(failureOf({}, path, "png").contains("csv, dot, edges, "));
    }

    void runningOutOfRoomNamesTheCause() {
#ifdef Q_OS_UNIX
        const QString path = folder_.filePath("full.csv");
        writeGraph({}, path);
        rlimit usual{};
        QCOMPARE(getrlimit(RLIMIT_FSIZE, &usual), 0);
        const rlimit tight{.rlim_cur = 4096, .rlim_max = usual.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &tight);
        const QString failure = failureOf(holding(generate(*findFamily("path"), {.size = 20'000})), path);
        setrlimit(RLIMIT_FSIZE, &usual);
        std::signal(SIGXFSZ, handler);
        QVERIFY2(failure.contains(QString::fromLocal8Bit(std::strerror(EFBIG))), qPrintable(failure));
        QCOMPARE(bytesIn(path), "left,right\n");
#else
        QSKIP("This needs a limit on the size of files.");
#endif
    }
};

MATCHSTEP_SUITE(WriteGraphTest)
#include "write_graph_test.moc"
