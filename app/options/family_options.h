#pragma once

#include "command.h"
#include "generators/family.h"

namespace matchstep {

/// --density, for every command that generates graphs.
[[nodiscard]] QCommandLineOption densityOption();

/// These throw CommandError for bad usage; an unknown FAMILY lists the valid ones.
[[nodiscard]] const Family& familyFrom(const QCommandLineParser& arguments);
/// `text` is a value of the named option. A number too large for a Vertex becomes the largest one.
[[nodiscard]] Vertex sizeFrom(const QString& text, const char* option);
[[nodiscard]] double densityFrom(const QCommandLineParser& arguments);

/// Prints a note for --density, and for the option that gives the seeds, where the family has no use for it.
void noteUnusedOptions(const QCommandLineParser& arguments, const Family& family, const char* seedOption);
/// Throws CommandError if the graph could pass the limits. `size` is the size as the user wrote it.
void requireWithinLimits(const Family& family, const FamilyOptions& options, const QString& size);

} // namespace matchstep
