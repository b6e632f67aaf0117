#include "support/brute_force.h"
#include "support/runs.h"
#include "support/small_graphs.h"
#include "support/suite.h"

using namespace matchstep;
using namespace matchstep::test;

namespace {

/// The heap's rule with every tie left open, on sets of free vertices as bits.
class EveryTieBreak {
public:
    explicit EveryTieBreak(const Graph& graph) : graph_(graph), fewest_(std::size_t{1} << graph.vertexCount(), -1) {}

    std::uint32_t fewestPairs() { return fewestPairsAmong(static_cast<std::uint32_t>(fewest_.size() - 1)); }

private:
    [[nodiscard]] std::vector<Vertex> freeNeighbours(Vertex u, std::uint32_t free) const {
        std::vector<Vertex> found;
        std::ranges::copy_if(graph_.neighbours(u), std::back_inserter(found),
                             [free](Vertex v) { return (free >> v & 1) != 0; });
        return found;
    }

    [[nodiscard]] std::vector<Vertex> neediest(std::vector<Vertex> candidates, std::uint32_t free) const {
        const auto count = [&](Vertex u) {
            return std::ranges::count_if(graph_.neighbours(u), [free](Vertex v) { return (free >> v & 1) != 0; });
        };
        std::erase_if(candidates, [&](Vertex u) { return count(u) == 0; });
        if (!candidates.empty()) {
            const auto least = count(std::ranges::min(candidates, {}, count));
            std::erase_if(candidates, [&](Vertex u) { return count(u) > least; });
        }
        return candidates;
    }

    int fewestPairsAmong(std::uint32_t free) {
        if (fewest_[free] < 0) {
            std::vector<Vertex> members;
            for (std::uint32_t rest = free; rest != 0; rest &= rest - 1) {
                members.push_back(std::countr_zero(rest));
            }
            std::vector<int> outcomes;
            for (const Vertex u : neediest(members, free)) {
                for (const Vertex v : neediest(freeNeighbours(u, free), free)) {
                    outcomes.push_back(1 + fewestPairsAmong(free ^ 1U << u ^ 1U << v));
                }
            }
            fewest_[free] = outcomes.empty() ? 0 : std::ranges::min(outcomes);
        }
        return fewest_[free];
    }

    const Graph& graph_;
    std::vector<int> fewest_;
};

std::uint32_t pairsByHeap(const Graph& graph) {
    SilentSink sink;
    return runPlan(graph, {findAlgorithm("min-degree")}, &sink).size();
}

bool someOrderDefeatsTheHeap(const Graph& graph, std::uint32_t maximum) {
    RandomGraphs random(3);
    for (int attempt = 0; attempt < 2000; ++attempt) {
        const std::vector<Vertex> places = random.permutation(graph.vertexCount());
        std::vector<Edge> edges = graph.edges();
        for (Edge& edge : edges) {
            edge = {places[edge.u], places[edge.v]};
        }
        if (pairsByHeap(Graph::general(graph.vertexCount(), edges)) < maximum) {
            return true;
        }
    }
    return false;
}

} // namespace

class HeapFactsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void whereTheHeapFallsShort_data() {
        QTest::addColumn<bool>("bipartite");
        QTest::addColumn<QList<int>>("shortByVertexCount");
        QTest::addColumn<int>("graphCount");
        QTest::newRow("any") << false << QList{0, 0, 0, 0, 0, 0, 0, 84} << 12113;
        QTest::newRow("bipartite") << true << QList{0, 0, 0, 0, 0, 0, 0, 0, 0, 3} << 5016;
    }
    void whereTheHeapFallsShort() {
        QFETCH(bool, bipartite);
        QFETCH(QList<int>, shortByVertexCount);
        QList<int> found(shortByVertexCount.size());
        int checked = 0;
        for (int vertices = 1; vertices <= found.size(); ++vertices) {
            for (const Graph& graph : connectedGraphs(vertices, bipartite)) {
                const std::uint32_t maximum = bruteForceMaximum(graph);
                const std::uint32_t fewest = EveryTieBreak(graph).fewestPairs();
                VERIFY_THAT(pairsByHeap(graph) >= fewest, spelt(graph.edges()));
                if (fewest < maximum) {
                    ++found[vertices - 1];
                    VERIFY_THAT(someOrderDefeatsTheHeap(graph, maximum), spelt(graph.edges()));
                }
                ++checked;
            }
        }
        QTEST(checked, "graphCount");
        QCOMPARE(found, shortByVertexCount);
    }

    void theHeapChoosesAsAPlainScanWould() {
        RandomGraphs random(4);
        int pairsChecked = 0;
        for (int round = 0; round < 500; ++round) {
            const Graph graph = random.any(40);
            Matching matching(graph.vertexCount());
            const auto need = [&](Vertex u) {
                const auto count =
                    std::ranges::count_if(graph.neighbours(u), [&](Vertex v) { return matching.isFree(v); });
                return std::tuple(!matching.isFree(u) || count == 0, count, u);
            };
            const std::vector<Vertex> all = random.permutation(graph.vertexCount());
            for (const Event& pair : eventsOfKind(recorded(graph, "min-degree"), Kind::Augment)) {
                QCOMPARE(pair.u, std::ranges::min(all, {}, need));
                QCOMPARE(pair.v, std::ranges::min(graph.neighbours(pair.u), {}, need));
                matching.augment(std::vector{pair.u, pair.v});
                ++pairsChecked;
            }
        }
        QVERIFY(pairsChecked > 2000);
    }
};

MATCHSTEP_SUITE(HeapFactsTest)
#include "heap_facts_test.moc"
