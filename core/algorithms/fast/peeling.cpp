// A vertex with one free neighbour takes it. Once there is none, vertices guess, those first that have just dropped
// to two. The work goes in waves of many vertices, because one at a time would wait for memory at every step.

#include "algorithms/fast/fast.h"
#include "algorithms/fast/neighbour_batch.h"

#include <utility>

namespace matchstep::fast {
namespace {

class Peeler {
public:
    Peeler(const Graph& graph, const Tally& tally)
        : graph_(graph), tally_(tally), batch_(graph), nodes_(graph.vertexCount()),
          mates_(graph.vertexCount(), noVertex), ones_(graph.vertexCount() + 1), twos_(graph.vertexCount() + 1) {
        for (const Vertex u : graph.vertices()) {
            Vertex all = 0;
            for (const Vertex v : graph.neighbours(u)) {
                all ^= v;
            }
            nodes_[u] = {static_cast<std::int32_t>(graph.degree(u)), all};
            file(u, nodes_[u].degree);
            count(graph.degree(u));
        }
    }

    Start solve() {
        while (onesHead_ < onesEnd_) {
            takeForcedPairs();
            withdrawPaired();
        }
        LargeVector<Vertex> core = survivors();
        for (std::span<const Vertex> rest = core; !rest.empty();) {
            takeForcedPairs();
            while (paired_.size() < smallestWave && !rest.empty()) {
                guess(twosEnd_ > 0 ? twos_[--twosEnd_] : takeFirst(rest));
            }
            withdrawPaired();
        }
        tally_(scans_);
        return {std::move(mates_), std::move(core)};
    }

private:
    /// A wave with fewer forced pairs than this is filled up with guesses.
    static constexpr std::size_t smallestWave = 128;
    static constexpr std::uint64_t scansPerTally = 1 << 15;

    struct Node {
        /// The neighbours not yet withdrawn; 0 or less for a matched vertex.
        std::int32_t degree = 0;
        /// Their exclusive or, which names the last one without a search.
        Vertex others = 0;
    };

    static Vertex takeFirst(std::span<const Vertex>& vertices) {
        return std::exchange(vertices, vertices.subspan(1)).front();
    }

    void count(std::size_t scans) {
        scans_ += scans;
        if (scans_ >= scansPerTally) {
            tally_(std::exchange(scans_, 0));
        }
    }

    void file(Vertex vertex, std::int32_t degree) {
        ones_[onesEnd_] = vertex;
        onesEnd_ += degree == 1 ? 1 : 0;
        twos_[twosEnd_] = vertex;
        twosEnd_ += degree == 2 ? 1 : 0;
    }

    [[nodiscard]] LargeVector<Vertex> survivors() const {
        LargeVector<Vertex> vertices(std::ranges::count_if(nodes_, [](Node node) { return node.degree > 0; }));
        for (Vertex vertex = 0, found = 0; found < vertices.size(); ++vertex) {
            vertices[found] = vertex;
            found += nodes_[vertex].degree > 0 ? 1 : 0;
        }
        return vertices;
    }

    void pair(Vertex u, Vertex v) {
        mates_[u] = v;
        mates_[v] = u;
        nodes_[u].degree = nodes_[v].degree = 0;
        graph_.prefetchDegree(v);
        paired_.push_back(v);
    }

    void takeForcedPairs() {
        const std::size_t end = std::min(onesEnd_, onesHead_ + NeighbourBatch::usualSize);
        for (std::size_t i = onesHead_; i < end; ++i) {
            const Node node = nodes_[ones_[i]];
            prefetch(&nodes_[node.degree == 1 ? node.others : 0]);
        }
        for (; onesHead_ < end; ++onesHead_) {
            const Vertex u = ones_[onesHead_];
            if (const Node node = nodes_[u]; node.degree == 1 && nodes_[node.others].degree > 0) {
                pair(u, node.others);
            }
        }
    }

    /// u takes the free neighbour that has the fewest others.
    void guess(Vertex u) {
        if (nodes_[u].degree <= 0) {
            return;
        }
        std::uint64_t best = ~std::uint64_t{0};
        for (const Vertex v : graph_.neighbours(u)) {
            best = std::min(best, std::uint64_t{static_cast<std::uint32_t>(nodes_[v].degree - 1)} << 32 | v);
        }
        count(graph_.degree(u));
        if (const auto v = static_cast<Vertex>(best); nodes_[v].degree > 0) {
            pair(u, v);
            paired_.push_back(u);
        }
    }

    void withdrawPaired() {
        const std::span<const Vertex> neighbours = batch_.gather<true>(paired_);
        for (const Vertex neighbour : neighbours) {
            prefetch(&nodes_[neighbour]);
        }
        for (std::size_t i = 0; i < neighbours.size(); ++i) {
            Node& node = nodes_[neighbours[i]];
            node.others ^= batch_.owner(i);
            file(neighbours[i], --node.degree);
        }
        count(neighbours.size());
        paired_.clear();
    }

    const Graph& graph_;
    const Tally& tally_;
    NeighbourBatch batch_;
    LargeVector<Node> nodes_;
    Mates mates_;
    /// A queue and a stack of the vertices that have had this degree. Each has a spare entry at the end.
    LargeVector<Vertex> ones_;
    LargeVector<Vertex> twos_;
    std::size_t onesHead_ = 0;
    std::size_t onesEnd_ = 0;
    std::size_t twosEnd_ = 0;
    /// Matched in this wave, and still counted by their neighbours.
    std::vector<Vertex> paired_;
    std::uint64_t scans_ = 0;
};

} // namespace

Start peel(const Graph& graph, const Tally& tally) {
    return Peeler(graph, tally).solve();
}

} // namespace matchstep::fast
