#pragma once

#include <string_view>

namespace matchstep {

/// Whether a cell is made of words that head columns, such as "Workers", "task_id" or "FromNodeId". Digits are
/// passed over, so "node1" is one too.
[[nodiscard]] bool isColumnWord(std::string_view cell);

/// Whether two headings name the ends of an edge (source and target), and not two kinds of thing (worker and task).
[[nodiscard]] bool nameEndsOfAnEdge(std::string_view first, std::string_view second);

/// Whether a cell heads a property of an edge, such as "weight" or "Cost".
[[nodiscard]] bool isAttributeWord(std::string_view cell);

/// Whether two headings differ only in a number, a letter or an ordinal, as "Choice 1" and "Choice 2" do.
[[nodiscard]] bool isSeriesOfHeadings(std::string_view first, std::string_view second);

} // namespace matchstep
