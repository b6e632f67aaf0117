#include "options/plan_options.h"

#include "graph/two_colouring.h"
#include "text/translate.h"

namespace matchstep {
namespace {

QString idsOf(const char* first, std::span<const Algorithm* const> others) {
    QStringList ids{first};
    for (const Algorithm* algorithm : others) {
        ids.append(algorithm->id);
    }
    return ids.join(", ");
}

} // namespace

QList<QCommandLineOption> planOptions(const char* defaultAlgorithm) {
    const QString description =
        defaultAlgorithm == nullptr
            ? AppText::tr("An id from: matchstep list algorithms")
            : AppText::tr("By default %1; for the others: matchstep list algorithms").arg(defaultAlgorithm);
    return {{"algorithm", description, "A", defaultAlgorithm}, startOption()};
}

QCommandLineOption startOption() {
    return {"start", AppText::tr("The matching to begin from: %1.").arg(idsOf(emptyStartId, starts())), "S",
            emptyStartId};
}

const Algorithm* algorithmNamed(const QString& id) {
    if (const Algorithm* algorithm = findAlgorithm(id.toStdString())) {
        return algorithm;
    }
    throw CommandError(
        AppText::tr("There is no algorithm “%1”. The algorithms are: %2.").arg(id, idsOf("auto", algorithms())));
}

const Algorithm* startNamed(const QString& id) {
    const Algorithm* start = findStart(id.toStdString());
    if (start == nullptr && id != emptyStartId) {
        throw CommandError(
            AppText::tr("There is no start “%1”. The starts are: %2.").arg(id, idsOf(emptyStartId, starts())));
    }
    return start;
}

Plan planFrom(const QCommandLineParser& arguments) {
    const QString algorithm = arguments.value("algorithm");
    if (algorithm.isEmpty()) {
        throw CommandError(AppText::tr("Give --algorithm with one of: %1.").arg(idsOf("auto", algorithms())));
    }
    return {algorithmNamed(algorithm), startNamed(arguments.value("start"))};
}

Plan withSavedStart(Plan plan, const ReadResult& input, const QCommandLineParser& arguments) {
    plan.drawnPairs = input.drawnPairs();
    if (input.content && !arguments.isSet("start")) {
        plan.start = input.content->plan.start;
    }
    return plan;
}

void requireApplicable(const Algorithm& algorithm, const NamedGraph& named, const QString& source) {
    if (algorithm.appliesTo(named.graph)) {
        return;
    }
    constexpr std::size_t mostShown = 25;
    const std::vector<Vertex> cycle = twoColour(named.graph).oddCycle;
    QStringList names;
    for (const Vertex vertex : std::span(cycle).first(std::min(cycle.size(), mostShown))) {
        names.append(toQString(named.names[vertex]));
    }
    if (cycle.size() > mostShown) {
        names.append("…");
    }
    names.append(names.value(0));
    throw CommandError(AppText::tr("%1: %2 needs two sides, but this graph has an odd cycle of %n vertices: %3. Use "
                                   "--algorithm blossom, which works on any graph.",
                                   nullptr, static_cast<int>(cycle.size()))
                           .arg(source, QString::fromUtf8(algorithm.id), names.join(" – ")));
}

} // namespace matchstep
