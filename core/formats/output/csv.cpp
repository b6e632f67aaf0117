#include "formats/output/csv.h"

#include "formats/rows/formula_guard.h"

namespace matchstep {

void writeCsvRow(Output& output, std::initializer_list<std::string_view> cells) {
    const char* separator = "";
    for (const std::string_view cell : cells) {
        // Some spreadsheets look past leading blanks for a formula.
        const std::size_t firstVisible = std::min(cell.find_first_not_of(" \t\r\n"), cell.size());
        const char* quote = cell.find_first_of(",;\"\t\r\n") < cell.size() ? "\"" : "";
        output << std::exchange(separator, ",") << quote << (needsFormulaGuard(cell.substr(firstVisible)) ? "'" : "");
        for (const char& c : cell) {
            output << (c == '"' ? "\"\"" : std::string_view(&c, 1));
        }
        output << quote;
    }
    output << "\n";
}

} // namespace matchstep
