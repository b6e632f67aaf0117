#pragma once

#include "formats/input/input.h"

namespace matchstep {

/// Where the lines are of the form `worker: task, task`, what stands between the tasks.
[[nodiscard]] std::optional<char> separatorOfColonList(Input& input);

} // namespace matchstep
