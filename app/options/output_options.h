#pragma once

#include "command.h"
#include "document/content.h"

namespace matchstep {

/// -o and --to, for every command that writes a graph.
[[nodiscard]] QList<QCommandLineOption> outputOptions();

struct Destination {
    QString path;
    /// Empty where the extension decides.
    QString format;
};

/// Throws CommandError without -o, and WriteError for an unknown format.
[[nodiscard]] Destination destinationFrom(const QCommandLineParser& arguments);

/// Writes the file, and prints the notes and what was written.
void writeOutput(const Content& content, const Destination& destination);

} // namespace matchstep
