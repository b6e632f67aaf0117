// "auto": the fastest exact choice for the graph at hand.

#include "algorithms/algorithm.h"

namespace matchstep::scripts::automatic {
namespace {

void run(const Graph& graph, Matching& matching, AnySink sink) {
    findStart("karp-sipser")->run(graph, matching, sink);
    findAlgorithm(graph.isTwoSided() ? "push-relabel" : "blossom")->run(graph, matching, sink);
}

} // namespace

extern const Algorithm algorithm{
    .id = "auto",
    .name = MATCHSTEP_TEXT("The fastest exact choice"),
    .bound = "O(VE α)",
    .run = run,
};

} // namespace matchstep::scripts::automatic
