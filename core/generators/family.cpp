#include "generators/family.h"

#include <algorithm>
#include <stdexcept>

namespace matchstep {
namespace {

constexpr Vertex alphabetSize = 26;
constexpr Vertex letterNameCount = alphabetSize * (alphabetSize + 1);

} // namespace

const Family* findFamily(std::string_view id) {
    const std::span all = families();
    const auto found = std::ranges::find_if(all, [id](const Family& family) { return id == family.id; });
    return found == all.end() ? nullptr : &*found;
}

bool isTooLarge(const Family& family, const FamilyOptions& options) {
    return options.size > maxVertices / (family.twoSided ? 2 : 1) || family.mostEdges(options) > maxEdges;
}

Graph generateGraph(const Family& family, const FamilyOptions& options) {
    if (isTooLarge(family, options)) {
        throw std::length_error("the graph would pass the limit on vertices or edges");
    }
    if (options.size == 0) {
        return family.twoSided ? Graph() : Graph::general(0, {});
    }
    return family.build(options);
}

NamedGraph generate(const Family& family, const FamilyOptions& options) {
    NamedGraph named{generateGraph(family, options), {}, {}, {}};
    const Vertex numbered = family.twoSided ? named.graph.leftCount() : named.graph.vertexCount();
    named.names.addNumbers(1, numbered);
    const Vertex lettered = named.graph.vertexCount() - numbered;
    for (Vertex index = 0; index < lettered; ++index) {
        named.names.add(lettered <= letterNameCount ? letterName(index + 1) : 'r' + std::to_string(index + 1));
    }
    return named;
}

} // namespace matchstep
