// Families with a regular shape, which the relabelling hides.

#include "generators/builders.h"
#include "generators/construction.h"

#include <algorithm>

namespace matchstep::generators {

Graph path(const FamilyOptions& options) {
    Draws draws(options.seed);
    std::vector<Edge> edges{{0, 0}};
    for (Vertex u = 1; u < options.size; ++u) {
        edges.insert(edges.end(), {{u, u - 1}, {u, u}});
    }
    return withShuffledSides(options.size, std::move(edges), draws);
}

Graph grid(const FamilyOptions& options) {
    const Vertex width = wholeSquareRoot(2 * options.size) / 2 * 2;
    if (width == 0) {
        return path(options);
    }
    Draws draws(options.seed);
    std::vector<Edge> edges;
    // The width is even, so cells 2k and 2k + 1 differ in colour, and each is vertex k of its side.
    const auto joinMostly = [&](Vertex cell, Vertex other) {
        if (draws.below(10) != 0) {
            const bool black = (cell / width + cell % width) % 2 == 0;
            edges.push_back(black ? Edge{cell / 2, other / 2} : Edge{other / 2, cell / 2});
        }
    };
    const Vertex cells = width * width;
    for (Vertex cell = 0; cell < cells; ++cell) {
        if ((cell + 1) % width != 0) {
            joinMostly(cell, cell + 1);
        }
        if (cell + width < cells) {
            joinMostly(cell, cell + width);
        }
    }
    return withShuffledSides(cells / 2, std::move(edges), draws);
}

Graph chords(const FamilyOptions& options) {
    Draws draws(options.seed);
    const Vertex reach = std::clamp<Vertex>(options.size / 2, 1, 2000);
    std::vector<Edge> edges;
    edges.reserve(3 * options.size);
    for (Vertex u = 0; u < options.size; ++u) {
        const Vertex back = u - std::min(u, draws.below(reach));
        edges.insert(edges.end(), {{u, u}, {u, (u + 1) % options.size}, {u, back}});
    }
    return withShuffledSides(options.size, std::move(edges), draws);
}

Graph triangular(const FamilyOptions& options) {
    Draws draws(options.seed);
    std::vector<Edge> edges{{0, 0}};
    edges.reserve(4 * options.size);
    for (Vertex u = 1; u < options.size; ++u) {
        edges.insert(edges.end(), {{u, u}, {u, u - 1}, {u, draws.below(u + 1)}, {u, draws.below(u + 1)}});
    }
    return withShuffledSides(options.size, std::move(edges), draws);
}

Graph butterfly(const FamilyOptions& options) {
    if (options.size < 2) {
        return path(options);
    }
    Vertex bits = 0;
    while (((bits + 3) << (bits + 1)) <= options.size) {
        ++bits;
    }
    const Vertex width = Vertex{1} << bits;
    std::vector<Edge> edges;
    for (Vertex level = 0; level <= bits; ++level) {
        for (Vertex place = 0; place < width; ++place) {
            const Vertex v = level * width + place;
            // Straight on to the next level, and across with one bit flipped. The last level leads back to the first.
            const Edge across = level < bits ? Edge{(v + width) ^ (Vertex{1} << level), v} : Edge{place, v + width};
            edges.insert(edges.end(), {{v, v}, {v + width, v}, across});
        }
    }
    Draws draws(options.seed);
    return withShuffledSides((bits + 2) * width, std::move(edges), draws);
}

Graph triangulatedGrid(const FamilyOptions& options) {
    Draws draws(options.seed);
    const Vertex width = std::max<Vertex>(2, wholeSquareRoot(options.size));
    std::vector<Edge> edges;
    edges.reserve(3 * options.size);
    for (Vertex cell = 0; cell < options.size; ++cell) {
        const Vertex under = cell + width;
        edges.push_back({cell, under});
        if ((cell + 1) % width != 0) {
            const bool falling = draws.below(2) == 0 && under + 1 < options.size;
            edges.insert(edges.end(), {{cell, cell + 1}, falling ? Edge{cell, under + 1} : Edge{cell + 1, under}});
        }
    }
    std::erase_if(edges, [&](Edge edge) { return edge.v >= options.size; });
    return withShuffledVertices(options.size, std::move(edges), draws);
}

} // namespace matchstep::generators
