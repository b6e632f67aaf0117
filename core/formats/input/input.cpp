#include "formats/input/input.h"

#include "formats/format_text.h"
#include "text/translate.h"

#include <QFileInfo>

namespace matchstep {

void refuseInput(const QString& fileName, LineNumber line, const QString& cause) {
    if (line == wholeFile) {
        throw InputError(FormatText::tr("%1: %2").arg(fileName, cause));
    }
    throw InputError(FormatText::tr("%1, line %2: %3").arg(fileName, QString::number(line), cause));
}

QString excerpt(std::string_view text) {
    constexpr qsizetype longest = 40;
    const QString start = toQString(text.substr(0, 4 * longest + 4));
    return start.size() <= longest ? start : start.left(longest) + u'…';
}

Input::Input(QIODevice& device, QString fileName, ReadOptions options)
    : device_(device), fileName_(std::move(fileName)), options_(std::move(options)) {}

QString Input::extension() const {
    return QFileInfo(fileName_).suffix().toLower();
}

QByteArray Input::bytesAt(qint64 offset, qint64 count) {
    QByteArray bytes(std::clamp(size() - offset, qint64{0}, count), Qt::Uninitialized);
    if (!bytes.isEmpty() && (!device_.seek(offset) || device_.read(bytes.data(), bytes.size()) != bytes.size())) {
        refuse(wholeFile, FormatText::tr("The file cannot be read to its end: %1.").arg(device_.errorString()));
    }
    return bytes;
}

const Encoding& Input::encoding() {
    if (!encoding_) {
        encoding_ = detectEncoding(*this);
    }
    return *encoding_;
}

} // namespace matchstep
