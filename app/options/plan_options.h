#pragma once

#include "command.h"
#include "formats/read_graph.h"
#include "solve/solve.h"

namespace matchstep {

/// --algorithm and --start. With a null `defaultAlgorithm`, the user must choose.
[[nodiscard]] QList<QCommandLineOption> planOptions(const char* defaultAlgorithm);
[[nodiscard]] QCommandLineOption startOption();

/// These throw CommandError, listing the valid ids, for one that is missing or unknown. The empty start is null.
[[nodiscard]] const Algorithm* algorithmNamed(const QString& id);
[[nodiscard]] const Algorithm* startNamed(const QString& id);
[[nodiscard]] Plan planFrom(const QCommandLineParser& arguments);

/// Adds a document's drawn pairs to the plan, and its start unless --start is given. Other files change nothing.
[[nodiscard]] Plan withSavedStart(Plan plan, const ReadResult& input, const QCommandLineParser& arguments);

/// Throws CommandError, naming an odd cycle, if the algorithm needs two sides and the graph has none.
void requireApplicable(const Algorithm& algorithm, const NamedGraph& named, const QString& source);

} // namespace matchstep
