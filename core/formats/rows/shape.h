#pragma once

#include "formats/rows/sample.h"

namespace matchstep {

/// Three or more columns that hold, past the first row and column, only ticks, blanks, 0 and 1; or any numbers,
/// where the rows and columns have names of their own.
[[nodiscard]] bool looksLikeTable(Input& input, const Sample& sample);

/// Every row is of the form `worker: task, task`.
[[nodiscard]] bool looksLikeColonList(const Sample& sample);

} // namespace matchstep
