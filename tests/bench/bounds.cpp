// Counted work against the stated bounds, at ten times the usual size.

#include "cases.h"
#include "solve/solve.h"
#include "table.h"

#include <cmath>

namespace matchstep::bench {

void benchBounds(const QStringList& cases) {
    printHeading("Edge scans at 2,000,000 vertices a side",
                 {"Graph", "hopcroft-karp: phases", "of at most", "scans ÷ (2E · phases)", "heap-claim: rounds",
                  "scans ÷ (4E + 2E · rounds)", "heap operations ÷ (E log V)"});
    for (const QString& name : cases) {
        const Graph graph = graphFor(name, 10 * usualSize);
        const Solution layered = solve(graph, {findAlgorithm("hopcroft-karp")});
        const Solution claimed = solve(graph, {findAlgorithm("heap-claim")});
        const auto edges = static_cast<double>(graph.edgeCount());
        const auto phases = static_cast<double>(layered.counters.phases);
        const auto rounds = static_cast<double>(claimed.counters.phases - 1);
        const double mostPhases = 2 * std::floor(std::sqrt(layered.matching.size())) + 2;
        const double layeredShare = static_cast<double>(layered.counters.edgeScans) / (2 * edges * phases);
        const double claimedShare = static_cast<double>(claimed.counters.edgeScans) / ((4 + 2 * rounds) * edges);
        const double heapShare =
            static_cast<double>(claimed.counters.heapOperations) / (edges * std::log2(graph.vertexCount()));
        printRow({name, QString::number(phases), QString::number(mostPhases), figure(layeredShare),
                  QString::number(rounds), figure(claimedShare), figure(heapShare)});
        if (phases > mostPhases || std::max(layeredShare, claimedShare) > 1) {
            throw std::runtime_error("a bound is broken on " + name.toStdString());
        }
    }
}

} // namespace matchstep::bench
