#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace matchstep {

/// What a cell in the body of a table says.
enum class Mark : std::uint8_t { Blank, No, Tick, OtherNumber, Text };

/// 0 and 1 are No and Tick, also as 0.0 or 1,00.
[[nodiscard]] Mark markOf(std::string_view cell);

[[nodiscard]] inline bool isTickOrBlank(std::string_view cell) {
    return markOf(cell) <= Mark::Tick;
}

/// Such as "Total", "Sum:" or "Grand total".
[[nodiscard]] bool isTotalsLabel(std::string_view cell);

/// Whether the cells are such a label and then at least one number, with nothing else but blanks.
[[nodiscard]] bool isLabelledTotals(std::span<const std::string_view> cells);

} // namespace matchstep
