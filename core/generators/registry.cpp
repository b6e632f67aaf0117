#include "generators/builders.h"
#include "trace/event.h"

#include <array>

namespace matchstep {
namespace {

template <std::uint64_t factor>
std::uint64_t timesSize(const FamilyOptions& options) {
    return factor * options.size;
}

constexpr std::array allFamilies{
    Family{
        .id = "random",
        .name = MATCHSTEP_TEXT("Random, with a chosen density"),
        .point = MATCHSTEP_TEXT("Each edge is there by the same chance."),
        .usesDensity = true,
        .mostEdges = generators::mostEdgesOfRandomTwoSided,
        .build = generators::randomTwoSided,
    },
    Family{
        .id = "random3",
        .name = MATCHSTEP_TEXT("Random, three edges a vertex"),
        .point = MATCHSTEP_TEXT("Sparse enough that some vertices must stay free."),
        .mostEdges = timesSize<3>,
        .build = generators::random3,
    },
    Family{
        .id = "regular3",
        .name = MATCHSTEP_TEXT("Three random matchings"),
        .point = MATCHSTEP_TEXT("A perfect matching exists, but its last pairs take long paths."),
        .mostEdges = timesSize<3>,
        .build = generators::regular3,
    },
    Family{
        .id = "complete",
        .name = MATCHSTEP_TEXT("Complete"),
        .point = MATCHSTEP_TEXT("Every edge is there, so any greedy choice is right."),
        .usesSeed = false,
        .mostEdges = generators::edgesOfComplete,
        .build = generators::complete,
    },
    Family{
        .id = "path",
        .name = MATCHSTEP_TEXT("Path"),
        .point = MATCHSTEP_TEXT(
            "Working from an end finds the one perfect matching; a wrong guess takes a long path to mend."),
        .mostEdges = timesSize<2>,
        .build = generators::path,
    },
    Family{
        .id = "grid",
        .name = MATCHSTEP_TEXT("Grid with gaps"),
        .point = MATCHSTEP_TEXT("Dominoes on a square board with a tenth of the edges gone."),
        .mostEdges = timesSize<4>,
        .build = generators::grid,
    },
    Family{
        .id = "groups",
        .name = MATCHSTEP_TEXT("Ring of groups"),
        .point = MATCHSTEP_TEXT("Edges stay near their own group, so a shortage has far to travel."),
        .mostEdges = timesSize<5>,
        .build = generators::groups,
    },
    Family{
        .id = "zipf",
        .name = MATCHSTEP_TEXT("Skewed degrees"),
        .point = MATCHSTEP_TEXT("A few vertices have most of the edges, and many stay free."),
        .mostEdges = timesSize<6>,
        .build = generators::zipf,
    },
    Family{
        .id = "chords",
        .name = MATCHSTEP_TEXT("Cycle with chords"),
        .point = MATCHSTEP_TEXT("No vertex has degree one, so the first choice is a guess."),
        .mostEdges = timesSize<3>,
        .build = generators::chords,
    },
    Family{
        .id = "triangular",
        .name = MATCHSTEP_TEXT("Triangular"),
        .point = MATCHSTEP_TEXT("Exactly one perfect matching, among many edges that lead astray."),
        .mostEdges = timesSize<4>,
        .build = generators::triangular,
    },
    Family{
        .id = "butterfly",
        .name = MATCHSTEP_TEXT("Butterfly"),
        .point = MATCHSTEP_TEXT("Many paths of the same length cross between its levels."),
        .mostEdges = timesSize<3>,
        .build = generators::butterfly,
    },
    Family{
        .id = "kuhn-worst",
        .name = MATCHSTEP_TEXT("Worst case for Kuhn"),
        .point = MATCHSTEP_TEXT("Each search goes back through all earlier pairs before it tries the free neighbour."),
        .usesSeed = false,
        .mostEdges = timesSize<2>,
        .build = generators::kuhnWorst,
    },
    Family{
        .id = "hopcroft-karp-worst",
        .name = MATCHSTEP_TEXT("Worst case for Hopcroft–Karp"),
        .point = MATCHSTEP_TEXT("Paths of every length, each of which needs a phase of its own."),
        .usesSeed = false,
        .mostEdges = timesSize<2>,
        .build = generators::hopcroftKarpWorst,
    },
    Family{
        .id = "random-general",
        .name = MATCHSTEP_TEXT("Random general, with a chosen density"),
        .point = MATCHSTEP_TEXT("Any two vertices may be joined, so odd cycles are common."),
        .twoSided = false,
        .usesDensity = true,
        .mostEdges = generators::mostEdgesOfRandomGeneral,
        .build = generators::randomGeneral,
    },
    Family{
        .id = "cubic",
        .name = MATCHSTEP_TEXT("Cubic"),
        .point = MATCHSTEP_TEXT("Three edges at every vertex, and a perfect matching among long odd cycles."),
        .twoSided = false,
        .mostEdges = timesSize<2>,
        .build = generators::cubic,
    },
    Family{
        .id = "triangulated-grid",
        .name = MATCHSTEP_TEXT("Triangulated grid"),
        .point = MATCHSTEP_TEXT("Every face is a triangle, so blossoms form everywhere."),
        .twoSided = false,
        .mostEdges = timesSize<3>,
        .build = generators::triangulatedGrid,
    },
};

} // namespace

std::span<const Family> families() {
    return allFamilies;
}

} // namespace matchstep
