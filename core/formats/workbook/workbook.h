#pragma once

#include "formats/rows/sheet.h"
#include "formats/workbook/archive.h"

namespace matchstep {

/// What a number in a cell stands for, by its format.
enum class NumberStyle : std::uint8_t { Plain, Date, Time };

/// What the sheets of a workbook have in common.
struct Workbook {
    struct Entry {
        QString name;
        QString part;
        bool hidden = false;
    };

    std::vector<Entry> sheets;
    Names sharedStrings;
    /// By a cell's style index.
    std::vector<NumberStyle> styles;
    bool datesFrom1904 = false;
};

[[nodiscard]] Workbook loadWorkbook(Input& input, WorkbookArchive& archive);
[[nodiscard]] Sheet loadSheet(Input& input, WorkbookArchive& archive, const Workbook& workbook,
                              const Workbook::Entry& entry);

/// Gathers the text of a string from its runs, without the phonetic guides of Japanese names.
class CellText {
public:
    void visit(const QXmlStreamReader& xml);
    /// Trimmed, and with escapes such as _x000A_ resolved. Starts the next string.
    [[nodiscard]] std::string take();

private:
    QString text_;
    bool inText_ = false;
    bool inGuide_ = false;
};

} // namespace matchstep
