#pragma once

#include "command.h"

namespace matchstep {

/// --help and --version, which every command takes.
[[nodiscard]] QList<QCommandLineOption> generalOptions();

/// What to type for a command's help.
[[nodiscard]] QString helpCall(const Command& command);

/// The window's help also lists the other commands.
void writeHelp(Output& output, const Command& command);

} // namespace matchstep
