#pragma once

#include "formats/format.h"

/// The formats that are rows of cells, and are told apart by their shape.
namespace matchstep {

[[nodiscard]] std::span<const Format* const> rowFormats();

/// For a file that no other format has claimed.
[[nodiscard]] const Format& chooseRowFormat(Input& input);

} // namespace matchstep
