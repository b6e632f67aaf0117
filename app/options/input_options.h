#pragma once

#include "command.h"
#include "formats/read_graph.h"

namespace matchstep {

/// The overrides of every command that reads a graph.
[[nodiscard]] QList<QCommandLineOption> inputOptions();

/// Both throw CommandError for bad usage.
[[nodiscard]] ReadOptions readOptionsFrom(const QCommandLineParser& arguments);
/// The one FILE of the command.
[[nodiscard]] QString sourceFrom(const QCommandLineParser& arguments);

/// Reads FILE and prints the notes.
[[nodiscard]] ReadResult readInput(const QCommandLineParser& arguments);

} // namespace matchstep
