#pragma once

#include "command.h"
#include "measure/measurement.h"

namespace matchstep {

/// What `compare` and `sweep` share: --algorithms, --start, --budget, --json and --csv.
[[nodiscard]] QList<QCommandLineOption> measureOptions();

enum class TableFormat : std::uint8_t { Text, Json, Csv };

/// These throw CommandError for bad usage.
[[nodiscard]] TableFormat tableFormatFrom(const QCommandLineParser& arguments);
[[nodiscard]] MeasureOptions measureOptionsFrom(const QCommandLineParser& arguments);
/// By default every algorithm. One that is written A+S has a start of its own; the others take `common`'s.
[[nodiscard]] std::vector<Plan> plansFrom(const QCommandLineParser& arguments, const Plan& common);

/// Leaves out the plans that need two sides, with a note that gives the reason. Throws CommandError if none is left.
void leaveOutTwoSided(std::vector<Plan>& plans, const QString& reason);

} // namespace matchstep
