#include "peers.h"

#include <btf.h>
#include <igraph.h>
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <memory>
#include <numeric>

namespace matchstep::bench {
namespace {

class Igraph {
public:
    explicit Igraph(const PeerInput& input) {
        std::vector<igraph_integer_t> ends;
        for (const auto& [u, v] : input.edges) {
            ends.insert(ends.end(), {u, v});
        }
        igraph_vector_int_t list{};
        igraph_vector_int_init_array(&list, ends.data(), static_cast<igraph_integer_t>(ends.size()));
        igraph_create(&graph_, &list, input.vertexCount, false);
        igraph_vector_int_destroy(&list);
        igraph_vector_bool_init(&sides_, input.vertexCount);
        for (int vertex = input.leftCount; vertex < input.vertexCount; ++vertex) {
            igraph_vector_bool_set(&sides_, vertex, true);
        }
    }
    Igraph(const Igraph&) = delete;
    Igraph& operator=(const Igraph&) = delete;
    ~Igraph() {
        igraph_vector_bool_destroy(&sides_);
        igraph_destroy(&graph_);
    }

    [[nodiscard]] unsigned solve() const {
        igraph_integer_t size = 0;
        igraph_maximum_bipartite_matching(&graph_, &sides_, &size, nullptr, nullptr, nullptr, 0);
        return static_cast<unsigned>(size);
    }

private:
    igraph_t graph_{};
    igraph_vector_bool_t sides_{};
};

} // namespace

Solver prepareIgraph(const PeerInput& input) {
    return [graph = std::make_shared<Igraph>(input)] { return graph->solve(); };
}

Solver prepareBtf(const PeerInput& input) {
    const int columns = input.leftCount;
    const int rows = input.vertexCount - columns;
    std::vector<int> starts(columns + 1);
    std::vector<int> entries;
    for (const auto& [u, v] : input.edges) {
        ++starts[u + 1];
        entries.push_back(v - columns);
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    return [=]() mutable {
        std::vector<int> mates(rows);
        std::vector<int> scratch(5 * static_cast<std::size_t>(columns));
        double work = 0;
        return btf_maxtrans(rows, columns, starts.data(), entries.data(), 0, &work, mates.data(), scratch.data());
    };
}

Solver prepareLemon(const PeerInput& input) {
    auto graph = std::make_shared<lemon::SmartGraph>();
    for (int vertex = 0; vertex < input.vertexCount; ++vertex) {
        graph->addNode();
    }
    for (const auto& [u, v] : input.edges) {
        graph->addEdge(lemon::SmartGraph::nodeFromId(u), lemon::SmartGraph::nodeFromId(v));
    }
    return [graph] {
        lemon::MaxMatching<lemon::SmartGraph> matching(*graph);
        matching.run();
        return matching.matchingSize();
    };
}

} // namespace matchstep::bench
