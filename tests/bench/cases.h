#pragma once

#include "graph/graph.h"

#include <QStringList>

namespace matchstep::bench {

inline const QStringList nineFamilies{"random3", "regular3", "path",       "grid",     "groups",
                                      "zipf",    "chords",   "triangular", "butterfly"};
inline constexpr Vertex usualSize = 200'000;

/// A family at this size, with five edges a vertex where it has a density; or else the graph in the file of this name.
[[nodiscard]] Graph graphFor(const QString& name, Vertex size = usualSize);

/// The parts of the benchmark. Each takes families or files to use instead of its own.
void benchSolving(const QStringList& cases);
void benchBlossoms(const QStringList& cases);
void benchBounds(const QStringList& cases);
void benchMemory(const QStringList& cases);
void benchRecording(const QStringList& cases);
void benchFrames(const QStringList& cases);
void benchStalls(const QStringList& cases);

} // namespace matchstep::bench
