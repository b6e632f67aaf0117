#include "formats/rows/shape.h"

#include "formats/rows/cells.h"
#include "formats/rows/header.h"

#include <set>

namespace matchstep {
namespace {

bool isTickOrBlank(std::string_view cell) {
    static constexpr std::array marks{"", "0", "1", "x", "-", "yes", "no", "true", "false", "✓", "✔"};
    return std::ranges::any_of(marks, [&](std::string_view mark) { return sameLetters(cell, mark); });
}

bool hasNamedRowsAndColumns(const std::vector<SampleRow>& rows) {
    std::set<std::string_view> rowNames;
    const auto isNewName = [&](const SampleRow& row) {
        return !isNumber(row.cell(0)) && rowNames.insert(row.cell(0)).second;
    };
    return std::ranges::none_of(std::span(rows.front().cells).subspan(1), isNumber) &&
           std::ranges::all_of(std::span(rows).subspan(1), isNewName);
}

} // namespace

bool looksLikeTable(Input& input, const Sample& sample) {
    if (sample.rows.size() < 2 || sample.rows.front().cells.size() < 3 ||
        headerEvidence(sample.rows) == HeaderEvidence::ColumnWords) {
        return false;
    }
    const bool named = hasNamedRowsAndColumns(sample.rows);
    const auto fits = [&](std::string_view cell) { return isTickOrBlank(cell) || (named && isNumber(cell)); };
    for (RowReader rows(input, sample.separator); rows.next();) {
        if (rows.line() > sample.rows.front().line && !std::ranges::all_of(rows.cells().subspan(1), fits)) {
            return false;
        }
    }
    return true;
}

bool looksLikeColonList(const Sample& sample) {
    return !sample.rows.empty() && std::ranges::all_of(sample.rows, [](const SampleRow& row) {
        return row.cell(0).ends_with(':') || row.cell(0).find(": ") != std::string_view::npos || row.cell(1) == ":";
    });
}

} // namespace matchstep
