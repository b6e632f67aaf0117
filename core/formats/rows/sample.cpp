#include "formats/rows/sample.h"

#include "formats/format_text.h"
#include "formats/rows/header.h"

#include <set>

namespace matchstep {
namespace {

constexpr std::size_t rowsInSample = 1000;

/// How well a separator splits the rows, the worst first.
enum class Evenness : std::uint8_t { NoSplit, Ragged, EvenButForLoneNames, Even };

struct SplitQuality {
    Evenness evenness = Evenness::NoSplit;
    /// Decides between ragged splits only.
    std::size_t splitRows = 0;

    [[nodiscard]] bool beats(const SplitQuality& other) const {
        return std::tie(evenness, splitRows) > std::tie(other.evenness, other.splitRows);
    }
};

SplitQuality qualityOf(const std::vector<SampleRow>& rows) {
    std::set<std::size_t> widths;
    std::set<std::size_t> filledWidths;
    std::size_t splitRows = 0;
    bool anyPair = false;
    for (const SampleRow& row : rows) {
        if (row.width > 1) {
            ++splitRows;
            widths.insert(row.width);
            filledWidths.insert(row.cells.size());
            anyPair = anyPair || row.filledColumns().size() > 1;
        }
    }
    if (!anyPair) {
        return {};
    }
    // Under a header, a row may leave out its last cells.
    const bool withinHeader =
        *filledWidths.rbegin() == rows.front().cells.size() && headerEvidence(rows) == HeaderEvidence::ColumnWords;
    if ((widths.size() > 1 && filledWidths.size() > 1 && !withinHeader) || 2 * splitRows < rows.size()) {
        return {Evenness::Ragged, splitRows};
    }
    return {splitRows == rows.size() ? Evenness::Even : Evenness::EvenButForLoneNames};
}

/// Adds rows until the sample is full, so that those before a fault stay in it.
void fillSample(Input& input, Sample& sample) {
    RowReader reader(input, sample.separator);
    while (sample.rows.size() < rowsInSample && reader.next()) {
        sample.rows.push_back({reader.line(), {reader.cells().begin(), reader.cells().end()}, reader.width()});
    }
    const auto body = sample.rows.begin() + static_cast<std::ptrdiff_t>(titleLength(sample.rows));
    sample.title.assign(sample.rows.begin(), body);
    sample.rows.erase(sample.rows.begin(), body);
}

std::optional<char> namedSeparator(Input& input) {
    const QString& wanted = input.options().separator;
    if (wanted.isEmpty()) {
        LineReader lines(input);
        return lines.next() ? declaredSeparator(lines.text()) : std::nullopt;
    }
    static const QHash<QString, char> words{{"tab", '\t'},  {"\\t", '\t'},  {"semicolon", ';'},
                                            {"comma", ','}, {"space", ' '}, {"spaces", ' '}};
    if (const auto word = words.constFind(wanted.toLower()); word != words.constEnd()) {
        return *word;
    }
    if (wanted.size() > 1 || wanted[0].unicode() > '~' || wanted == "\"") {
        input.refuse(wholeFile, FormatText::tr("“%1” cannot be the separator. Give tab, semicolon, comma, space or one "
                                               "ASCII character other than the quotation mark.")
                                    .arg(wanted));
    }
    return wanted[0].toLatin1();
}

} // namespace

std::vector<std::size_t> SampleRow::filledColumns() const {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < cells.size(); ++column) {
        if (!cells[column].empty()) {
            columns.push_back(column);
        }
    }
    return columns;
}

Sample sampleRows(Input& input) {
    if (const std::optional separator = namedSeparator(input)) {
        Sample sample{*separator, {}, {}};
        fillSample(input, sample);
        return sample;
    }
    Sample best;
    std::optional<SplitQuality> bestQuality;
    std::exception_ptr bestFault;
    for (const char separator : {'\t', ';', ',', blankSeparator}) {
        Sample sample{separator, {}, {}};
        std::exception_ptr fault;
        try {
            fillSample(input, sample);
        } catch (const InputError&) {
            // Quotes that are wrong for this separator may be right for the next.
            fault = std::current_exception();
        }
        SplitQuality quality = qualityOf(sample.rows);
        if (fault && quality.evenness == Evenness::Even) {
            quality.evenness = Evenness::EvenButForLoneNames;
        }
        if (!bestQuality || quality.beats(*bestQuality)) {
            best = std::move(sample);
            bestQuality = quality;
            bestFault = fault;
        }
        if (fault && bestQuality->evenness == Evenness::NoSplit) {
            // With nothing split so far, the fault may be why.
            bestFault = fault;
        }
        if (quality.evenness == Evenness::Even) {
            break;
        }
    }
    if (bestFault) {
        std::rethrow_exception(bestFault);
    }
    return best;
}

QString separatorName(char separator) {
    switch (separator) {
    case '\t': return FormatText::tr("tabs");
    case ';': return FormatText::tr("semicolons");
    case ',': return FormatText::tr("commas");
    case blankSeparator: return FormatText::tr("spaces");
    default: return FormatText::tr("“%1”").arg(QLatin1Char(separator));
    }
}

} // namespace matchstep
