#include "formats/format.h"

#include "formats/format_text.h"
#include "formats/input/line_reader.h"
#include "formats/rows/row_formats.h"
#include "text/translate.h"

#include <QRegularExpression>

#include <array>

namespace matchstep {
namespace {

/// In the order in which they are tried.
constexpr std::array notations{&documentFormat, &matrixMarketFormat};

std::vector<const Format*> allFormats() {
    std::vector<const Format*> all(rowFormats().begin(), rowFormats().end());
    all.insert(all.end(), notations.begin(), notations.end());
    return all;
}

struct Signature {
    const char* format;
    const char* pattern;
};

/// Formats that have no reader, and whose lines would pass for an edge list.
constexpr std::array unreadFormats{
    Signature{"DOT", R"(^\s*(strict\s+)?(di)?graph(\s+("[^"\n]*"|\w+))?\s*\{)"},
    Signature{"GML", R"(^\s*graph\s*\[)"},
    Signature{"XML", R"(\A\s*<(\?xml|!doctype|graphml|gexf|html|svg)\b)"},
    Signature{"JSON", R"(\A\s*(\{\s*"|\[\s*[\[{]))"},
    Signature{"Pajek", R"(^\s*\*vertices\s+\d)"},
    Signature{"DIMACS", R"(^p[ \t]+[a-z]+[ \t]+\d+([ \t]+\d+)?\s*\n[acen]\s)"},
    Signature{"KONECT", R"(\A%\s*bip\s)"},
    Signature{"graph6", R"(\A>>(graph|sparse)6<<)"},
};

void refuseUnreadFormat(Input& input) {
    constexpr std::size_t headLength = 4096;
    std::string head;
    for (LineReader lines(input); head.size() < headLength && lines.next();) {
        head.append(lines.text().substr(0, headLength)).append("\n");
    }
    const QString text = toQString(head);
    static const std::vector<QRegularExpression> expressions = [] {
        std::vector<QRegularExpression> all;
        all.reserve(unreadFormats.size());
        for (const Signature& signature : unreadFormats) {
            all.emplace_back(signature.pattern,
                             QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
        }
        return all;
    }();
    for (std::size_t i = 0; i < expressions.size(); ++i) {
        if (expressions[i].match(text).hasMatch()) {
            input.refuse(wholeFile, FormatText::tr("This looks like %1, which Matchstep does not read. Save it as an "
                                                   "edge list, or give --format edges if it is one.")
                                        .arg(unreadFormats.at(i).format));
        }
    }
}

} // namespace

QStringList formatNames() {
    QStringList names;
    for (const Format* format : allFormats()) {
        names.append(format->name);
    }
    names.sort();
    return names;
}

const Format& chooseFormat(Input& input) {
    if (const QString wanted = input.options().format.toLower(); !wanted.isEmpty()) {
        for (const Format* format : allFormats()) {
            if (wanted == format->name) {
                return *format;
            }
        }
        input.refuse(wholeFile, FormatText::tr("There is no format “%1”. The formats are: %2.")
                                    .arg(input.options().format, formatNames().join(", ")));
    }
    // These come first: a workbook is not text, so asking any other format would refuse it.
    for (const Format* format : rowFormats()) {
        if (format->fit(input) == Fit::Certain) {
            return *format;
        }
    }
    const Format* byExtension = nullptr;
    for (const Format* format : notations) {
        const Fit fit = format->fit(input);
        if (fit == Fit::Certain) {
            return *format;
        }
        if (fit == Fit::Possible && QString(format->extensions).split(' ').contains(input.extension())) {
            byExtension = format;
        }
    }
    refuseUnreadFormat(input);
    return byExtension != nullptr ? *byExtension : chooseRowFormat(input);
}

} // namespace matchstep
