#pragma once

#include "formats/assembly/name_table.h"
#include "formats/input/input.h"

namespace matchstep {

/// Collects the edges of a file that gives their ends by name, in two columns, and puts the names in natural order.
class NamedEdges {
public:
    explicit NamedEdges(Input& input);

    /// With one name empty, the other is a vertex of its column and there is no edge.
    void add(std::string_view first, std::string_view second, LineNumber line);
    /// A vertex of no particular column. It goes left unless an edge says otherwise.
    void addVertex(std::string_view name, LineNumber line);

    /// Whether the name has been added, however often.
    [[nodiscard]] bool contains(std::string_view name);
    /// The number of names that stand in both columns.
    [[nodiscard]] Vertex sharedNames();

    /// Either ends the collecting.
    [[nodiscard]] NamedGraph takeTwoSided();
    [[nodiscard]] NamedGraph takeOneSet();

private:
    struct Columns {
        bool first : 1 = false;
        bool second : 1 = false;
    };

    struct WaitingRow {
        LineNumber line = wholeFile;
        bool inColumns = true;
    };

    void addToBatch(std::string_view first, std::string_view second, WaitingRow row);
    void addBatch();
    void noteLookalikes(const Names& sorted, Vertex secondSide);

    Input& input_;
    NameTable table_;
    /// Rows wait to be looked up together, which is faster. Each has two names.
    std::vector<WaitingRow> batchRows_;
    Names batchNames_;
    /// By id.
    std::vector<Columns> columns_;
    std::vector<Edge> edges_;
};

} // namespace matchstep
