#include "formats/assignment.h"

#include "formats/format_text.h"
#include "formats/rows/formula_guard.h"

namespace matchstep {
namespace {

void writeAssignmentRow(Output& output, std::initializer_list<std::string_view> cells) {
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

} // namespace

void writeAssignment(Output& output, const NamedGraph& named, const Matching& matching) {
    const Graph& graph = named.graph;
    const auto title = [&graph](const std::string& given, const QString& ofSide, const QString& inGeneral) {
        return !graph.isTwoSided() ? inGeneral.toStdString() : given.empty() ? ofSide.toStdString() : given;
    };
    writeAssignmentRow(output, {title(named.leftTitle, FormatText::tr("left"), FormatText::tr("vertex")),
                                title(named.rightTitle, FormatText::tr("right"), FormatText::tr("partner")), "status"});
    for (const auto [u, v] : matching.pairs()) {
        writeAssignmentRow(output, {named.names[u], named.names[v], "matched"});
    }
    for (const Vertex vertex : graph.vertices()) {
        if (matching.isFree(vertex)) {
            const bool onRight = graph.isTwoSided() && !graph.isLeft(vertex);
            writeAssignmentRow(output,
                               {onRight ? "" : named.names[vertex], onRight ? named.names[vertex] : "", "free"});
        }
    }
}

} // namespace matchstep
