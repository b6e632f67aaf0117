#include "formats/rows/row_formats.h"

#include "formats/rows/shape.h"

#include <array>

namespace matchstep {

std::span<const Format* const> rowFormats() {
    static constexpr std::array all{&workbookFormat, &edgeListFormat, &tableFormat, &adjacencyFormat, &contestFormat};
    return all;
}

const Format* rowFormatNamed(const QString& name) {
    for (const Format* format : rowFormats()) {
        if (format != &workbookFormat && name.toLower() == format->name) {
            return format;
        }
    }
    return nullptr;
}

const Format& chooseRowFormat(Input& input) {
    if (!input.options().columns.isEmpty()) {
        return edgeListFormat;
    }
    const Sample sample = sampleRows(input);
    if (input.sheet() == nullptr && !input.options().header && isContestInput(input, sample)) {
        return contestFormat;
    }
    if (looksLikeTable(input, sample)) {
        return tableFormat;
    }
    return looksLikeAdjacency(sample) || input.extension() == adjacencyFormat.extensions ? adjacencyFormat
                                                                                         : edgeListFormat;
}

} // namespace matchstep
