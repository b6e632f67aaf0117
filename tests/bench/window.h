#pragma once

#include "cases.h"
#include "formats/write_graph.h"
#include "generators/family.h"
#include "support/test_window.h"

namespace matchstep::bench {

/// Writes a graph of the family with about so many edges, and returns the path.
inline QString fileWithEdges(const test::TestWindow& window, const QString& name, double edges,
                             const QString& extension = ".mtx") {
    const Family* family = findFamily(name.toStdString());
    test::require(family != nullptr, "this part takes families only");
    constexpr Vertex trialSize = 2000;
    const auto size =
        static_cast<Vertex>(edges * trialSize / static_cast<double>(graphFor(name, trialSize).edgeCount()));
    QString path = window.path(name + extension);
    writeGraph({.graph = std::make_shared<NamedGraph>(generate(*family, {.size = size, .density = 5.0 / size}))}, path);
    return path;
}

} // namespace matchstep::bench
