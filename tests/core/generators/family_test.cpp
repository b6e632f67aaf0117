#include "generators/draws.h"
#include "generators/family.h"
#include "solve/solve.h"
#include "support/suite.h"

#include <set>

using namespace matchstep;

class FamilyTest : public QObject {
    Q_OBJECT

    static Graph made(const char* id, const FamilyOptions& options) { return generateGraph(*findFamily(id), options); }
    static Solution solved(const Graph& graph, const char* algorithm) {
        return solve(graph, {findAlgorithm(algorithm)});
    }

    /// FNV-1a over the vertex count and the edges.
    static QString fingerprint(const Graph& graph) {
        std::uint64_t hash = 0xcbf2'9ce4'8422'2325 ^ graph.vertexCount();
        for (const auto [u, v] : graph.edges()) {
            for (const Vertex end : {u, v}) {
                hash = (hash ^ end) * 0x100'0000'01b3;
            }
        }
        return QString::number(hash, 16);
    }

private Q_SLOTS:
    void aSeedGivesTheSameGraphEverywhere() {
        const QMap<QString, QString> pinned{
            {"random", "3b9ad4a918a3ee64"},
            {"random3", "9fe04f3f41ddb009"},
            {"regular3", "c4a9ac7e5f0017f6"},
            {"complete", "845cfe643ace7f4d"},
            {"path", "c3d22ec4809cc1cd"},
            {"grid", "bac90c030563dcd0"},
            {"groups", "e55d0f387fdfac0e"},
            {"zipf", "bc44ac634ee9310c"},
            {"chords", "9f472d960847203b"},
            {"triangular", "1dd25c438ddeae8f"},
            {"butterfly", "f2a6ac709724cb14"},
            {"kuhn-worst", "9b7ad3831693bb08"},
            {"hopcroft-karp-worst", "e0a3dcef74cf8e7d"},
            {"random-general", "5dbe7a945fb51d4d"},
            {"cubic", "bab9fdb5bb787063"},
            {"triangulated-grid", "c6f711152cc31082"},
        };
        QCOMPARE(pinned.size(), std::ssize(families()));
        for (const Family& family : families()) {
            QCOMPARE(fingerprint(generateGraph(family, {.size = 300, .seed = 7})), pinned[family.id]);
        }
    }

    void theFlagsSayWhichOptionsMatter() {
        for (const Family& family : families()) {
            const Graph graph = generateGraph(family, {.size = 40});
            QCOMPARE(findFamily(family.id), &family);
            QCOMPARE(graph != generateGraph(family, {.size = 40, .seed = 2}), family.usesSeed);
            QCOMPARE(graph != generateGraph(family, {.size = 40, .density = 0.6}), family.usesDensity);
        }
        QCOMPARE(findFamily("none"), nullptr);
    }

    void everySmallSizeFits() {
        for (const Family& family : families()) {
            for (Vertex size = 0; size <= 70; ++size) {
                const FamilyOptions options{.size = size, .seed = size};
                const NamedGraph named = generate(family, options);
                const Graph& graph = named.graph;
                QCOMPARE(graph.isTwoSided(), family.twoSided);
                QCOMPARE(graph.leftCount(), family.twoSided ? graph.rightCount() : 0);
                QVERIFY2(graph.rightCount() <= size && 4 * graph.rightCount() >= size, family.id);
                QVERIFY2(graph.edgeCount() <= family.mostEdges(options), family.id);
                QCOMPARE(named.names.size(), graph.vertexCount());
            }
        }
    }

    void namesAreLettersWhileThoseLast() {
        const Names few = generate(*findFamily("path"), {.size = 702}).names;
        QCOMPARE((std::vector{few[0], few[701], few[702], few[727], few[728], few[1403]}),
                 (std::vector<std::string_view>{"1", "702", "a", "z", "aa", "zz"}));
        QVERIFY(generate(*findFamily("path"), {.size = 703}).names[703] == "r1");
        QVERIFY(generate(*findFamily("cubic"), {.size = 8}).names[7] == "8");
    }

    void refusesWhatPassesTheLimits() {
        for (const Family& family : families()) {
            QVERIFY(isTooLarge(family, {.size = maxVertices + 1, .density = 0}));
            QVERIFY_THROWS_EXCEPTION(std::length_error, std::ignore = generate(family, {.size = noVertex}));
        }
        QVERIFY(!isTooLarge(*findFamily("complete"), {.size = 10'000}));
        QVERIFY(isTooLarge(*findFamily("complete"), {.size = 10'001}));
        QVERIFY(!isTooLarge(*findFamily("random"), {.size = 1'000'000, .density = 1e-5}));
        QVERIFY(isTooLarge(*findFamily("random"), {.size = 1'000'000, .density = 1e-3}));
        QVERIFY(isTooLarge(*findFamily("path"), {.size = maxVertices / 2 + 1}));
    }

    void theDensityIsMet() {
        for (const auto& [size, density] : {std::pair{300U, 0.3}, {300U, 0.95}, {200'000U, 1e-6}}) {
            const auto isNear = [&, size = size, density = density](const char* id, double pairs) {
                const auto edges = static_cast<double>(made(id, {.size = size, .density = density}).edgeCount());
                return std::abs(edges - pairs * density) < 5 * std::sqrt(pairs * density * (1 - density));
            };
            QVERIFY(isNear("random", 1.0 * size * size));
            QVERIFY(isNear("random-general", 0.5 * size * (size - 1)));
        }
        QCOMPARE(made("random", {.size = 1'000'000, .density = 0}).edgeCount(), 0U);
        QCOMPARE(made("random-general", {.size = 30, .density = 1}).edgeCount(), 435U);
        QCOMPARE(made("complete", {.size = 30}).edgeCount(), 900U);
    }

    void skewedDrawsFollowTheirLaw() {
        constexpr int total = 100'000;
        Draws draws(3);
        std::vector<int> counts(10);
        for (int i = 0; i < total; ++i) {
            ++counts.at(draws.logUniformBelow(10));
        }
        for (int k = 0; k < 10; ++k) {
            const double expected = total * std::log((k + 2.0) / (k + 1.0)) / std::log(11.0);
            QVERIFY(std::abs(counts[k] - expected) < 5 * std::sqrt(expected));
        }
    }

    void shapesHaveTheirDegreesAndPerfectMatchings() {
        for (const char* id : {"regular3", "path", "chords", "triangular", "butterfly", "kuhn-worst",
                               "hopcroft-karp-worst", "cubic", "triangulated-grid"}) {
            const Graph graph = made(id, {.size = 400});
            QCOMPARE(2 * solved(graph, "blossom").matching.size(), graph.vertexCount());
        }
        const auto degrees = [](const char* id) {
            const Graph graph = made(id, {.size = 401});
            std::set<std::uint32_t> all;
            for (const Vertex vertex : graph.vertices()) {
                all.insert(graph.degree(vertex));
            }
            return all;
        };
        QCOMPARE(degrees("cubic"), std::set{3U});
        QCOMPARE(degrees("path"), (std::set{1U, 2U}));
        QCOMPARE(*degrees("chords").begin(), 2U);
        QCOMPARE(*degrees("grid").rbegin(), 4U);
        QCOMPARE(made("triangulated-grid", {.size = 25}).edgeCount(), 2U * 5 * 4 + 4 * 4);
        QCOMPARE(made("butterfly", {.size = 40}).edgeCount(), 3U * 4 * 8);
    }

    void kuhnIsQuadraticWhereHopcroftKarpIsLinear() {
        for (const Vertex size : {8U, 100U, 1000U}) {
            const Graph graph = made("kuhn-worst", {.size = size});
            QVERIFY(solved(graph, "kuhn").counters.edgeScans >= size * size);
            QVERIFY(solved(graph, "hopcroft-karp").counters.edgeScans <= 4 * size);
        }
    }

    void hopcroftKarpNeedsAPhaseForEachLength() {
        for (const Vertex paths : {3U, 20U, 100U}) {
            const Graph graph = made("hopcroft-karp-worst", {.size = paths * (paths + 1) / 2});
            const std::uint64_t phases = solved(graph, "hopcroft-karp").counters.phases;
            QCOMPARE(phases, paths + 1);
            QVERIFY(phases * phases > graph.vertexCount());
        }
    }
};

MATCHSTEP_SUITE(FamilyTest)
#include "family_test.moc"
