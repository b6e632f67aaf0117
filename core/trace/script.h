#pragma once

#include "trace/state.h"

namespace matchstep {

/// One step of a run, for the functions of a script to read.
struct Moment {
    const Graph& graph;
    const State& state;
    const Recording& recording;
};

/// One entry of an algorithm's array.
struct Cell {
    enum class Form : std::uint8_t { Blank, Number, Infinity, Nil, Tick, Vertices };

    Form form = Form::Blank;
    std::int32_t number = 0;
    std::vector<Vertex> vertices{};

    static Cell of(std::int32_t number) { return {Form::Number, number}; }
    static Cell of(std::vector<Vertex> vertices) { return {Form::Vertices, 0, std::move(vertices)}; }
    /// The vertex, or `otherwise` for noVertex.
    static Cell ofVertex(Vertex vertex, Form otherwise) {
        return vertex == noVertex ? Cell{otherwise} : of(std::vector{vertex});
    }
};

/// An array of the algorithm, indexed by vertex.
struct Array {
    enum class Over : std::uint8_t { Left, Right, All };

    const char* title = "";
    Over over = Over::All;
    Cell (*cell)(const Moment&, Vertex) = nullptr;
    /// sourceVertex or sinkVertex, where the array has an entry for it too.
    Vertex terminal = noVertex;
};

enum class Verdict : std::uint8_t {
    Holds,
    Broken,
    /// The algorithm makes no such promise at this step: in the middle of a sift, say.
    NotInForce,
};

struct Invariant {
    const char* text = "";
    Verdict (*check)(const Moment&) = nullptr;
};

/// How one routine is shown: all that views know about the algorithm that ran. Texts go through `translated`.
struct Script {
    enum class Search : std::uint8_t {
        None,
        Forest,  ///< Trees of claims; Marks::layer is the depth.
        Layers,  ///< Breadth-first layers from the free left vertices.
        Heights, ///< Lower bounds on the distance to a free right vertex.
    };
    enum class Terminals : std::uint8_t { None, SourceOnLeft, SourceOnRight };

    /// Documents name the script of a breakpoint by this, so it never changes.
    const char* id = "";
    std::span<const char* const> pseudocode{};
    Search search = Search::None;
    /// Whether each phase flips a maximal set of shortest paths. A log can then be held to that, and the bound on
    /// phases applies.
    bool maximalPhases = false;
    /// Each structure is shown if it has a title.
    const char* heapTitle = nullptr;
    const char* queueTitle = nullptr;
    const char* stackTitle = nullptr;
    std::span<const Array> arrays{};
    std::span<const Invariant> invariants{};
    /// What Marks::layer and Marks::count mean here; %n is the number. A count without a text is not shown.
    const char* layerText = MATCHSTEP_TEXT("layer %n");
    const char* countText = nullptr;
    /// Added to Marks::layer wherever it is shown.
    std::int32_t layerOffset = 0;
    Terminals terminals = Terminals::None;
    const char* sinkName = "t";
};

} // namespace matchstep
