// The peak memory of the whole program while it reads, solves and proves ten million edges.

#include "cases.h"
#include "table.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>

namespace matchstep::bench {
namespace {

struct Outcome {
    QByteArray output;
    double peakBytes = 0;
};

/// GNU time stands between, because a child of this process would inherit its peak.
Outcome runMeasured(const QStringList& arguments) {
    QProcess process;
    process.start("time", QStringList{"--format=%M", MATCHSTEP_PROGRAM} + arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0) {
        throw std::runtime_error("time matchstep " + arguments.join(' ').toStdString() + " failed");
    }
    return {process.readAllStandardOutput(),
            process.readAllStandardError().trimmed().split('\n').back().toDouble() * 1024};
}

} // namespace

void benchMemory(const QStringList& cases) {
    constexpr double wantedEdges = 1e7;
    printHeading("Peak memory of solve", {"Graph", "File", "Edges", "MB", "Bytes an edge"});
    const QTemporaryDir folder;
    for (const QString& family : cases) {
        const auto size = qRound(wantedEdges * usualSize / static_cast<double>(graphFor(family).edgeCount()));
        for (const QString extension : {".mtx", ".csv"}) {
            const QString path = folder.filePath("graph" + extension);
            runMeasured({"generate", family, "--size", QString::number(size), "-o", path});
            const Outcome solved = runMeasured({"solve", path, "--json", "--summary"});
            const double edges = QJsonDocument::fromJson(solved.output)["edges"].toDouble();
            printRow({family, extension, QString::number(edges, 'f', 0), figure(solved.peakBytes / 1e6),
                      figure(solved.peakBytes / edges)});
        }
    }
}

} // namespace matchstep::bench
