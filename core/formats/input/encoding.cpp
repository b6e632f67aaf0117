#include "formats/input/encoding.h"

#include "formats/format_text.h"
#include "formats/input/input.h"

#include <QStringDecoder>

namespace matchstep {
namespace {

constexpr qint64 bytesInScan = 1 << 16;

/// Separators, digits and line ends are ASCII in any language, so UTF-16 puts many zeros at every second byte.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& head) {
    qsizetype evenZeros = 0;
    qsizetype oddZeros = 0;
    for (qsizetype i = 0; i + 1 < head.size(); i += 2) {
        if (head[i] == '\0' && head[i + 1] == '\0') {
            return std::nullopt;
        }
        evenZeros += head[i] == '\0' ? 1 : 0;
        oddZeros += head[i + 1] == '\0' ? 1 : 0;
    }
    const auto [few, many] = std::minmax(evenZeros, oddZeros);
    if (many < 2 || many * 16 < head.size() || few * 8 > many) {
        return std::nullopt;
    }
    return oddZeros > evenZeros ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

bool isValidUtf8(Input& input) {
    QStringDecoder decoder(QStringDecoder::Utf8);
    QString scratch(bytesInScan + 4, Qt::Uninitialized);
    for (qint64 offset = 0; offset < input.size() && !decoder.hasError(); offset += bytesInScan) {
        decoder.appendToBuffer(scratch.data(), input.bytesAt(offset, bytesInScan));
    }
    // One more character shows up a sequence that the file leaves unfinished.
    decoder.appendToBuffer(scratch.data(), QByteArrayView("\n"));
    return !decoder.hasError();
}

/// A code page seldom spells valid UTF-8 by chance, so a file that is mostly valid is UTF-8 with a fault.
void refuseDamagedUtf8(Input& input, bool marked) {
    QStringDecoder decoder(QStringDecoder::Utf8);
    qint64 valid = 0;
    qint64 invalid = 0;
    LineNumber firstFault = 1;
    for (qint64 offset = 0; offset < input.size(); offset += bytesInScan) {
        const QString text = decoder.decode(input.bytesAt(offset, bytesInScan));
        for (const QChar c : text) {
            if (c == QChar::ReplacementCharacter) {
                ++invalid;
            } else if (c.unicode() >= 0x80) {
                ++valid;
            } else if (c == '\n' && invalid == 0) {
                ++firstFault;
            }
        }
    }
    if (marked || valid > invalid) {
        input.refuse(firstFault, FormatText::tr("The file is UTF-8, but a byte on this line is not. Retype the name "
                                                "that holds it."));
    }
}

} // namespace

Encoding detectEncoding(Input& input) {
    const QByteArray head = input.bytesAt(0, 4096);
    const std::optional marked = QStringConverter::encodingForData(head);
    if (const std::optional wide = marked ? marked : unmarkedUtf16(head); wide && *wide != QStringConverter::Utf8) {
        return {QStringConverter::nameForEncoding(*wide)};
    }
    // A stray zero or two is left for the line reader, which can name the line.
    if (head.count('\0') > 2 || head.startsWith("%PDF-")) {
        input.refuse(wholeFile, FormatText::tr("This is not a text file. Unpack an archive first, and save a workbook "
                                               "as CSV."));
    }
    if (isValidUtf8(input)) {
        return {};
    }
    refuseDamagedUtf8(input, marked.has_value());
    // Qt knows Windows code pages only where it is built with ICU.
    const QByteArray legacy = QStringDecoder("windows-1252").isValid() ? "windows-1252" : "ISO-8859-1";
    input.note(FormatText::tr("The file is not UTF-8, so it was read as %1. If names look wrong, save it as UTF-8.")
                   .arg(QString::fromLatin1(legacy)));
    return {legacy};
}

} // namespace matchstep
