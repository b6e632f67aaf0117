#include "formats/output/output.h"

#include "text/translate.h"

#include <QFileDevice>

namespace matchstep {

Output& Output::operator<<(std::string_view utf8) {
    constexpr std::size_t bufferSize = 1 << 16;
    buffer_ += utf8;
    if (buffer_.size() >= bufferSize) {
        flush();
    }
    return *this;
}

Output& Output::operator<<(JsonString text) {
    const auto isPlain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    if (std::ranges::all_of(text.utf8, isPlain)) {
        return *this << "\"" << text.utf8 << "\"";
    }
    QString escaped;
    for (const QChar c : toQString(text.utf8)) {
        if (c == '\n') {
            escaped += "\\n";
            continue;
        }
        // Some programs also end a line at U+2028 and U+2029, which would split a record of JSON Lines.
        if (c.category() == QChar::Other_Control || c == QChar::LineSeparator || c == QChar::ParagraphSeparator) {
            escaped += "\\u" + QString::number(c.unicode(), 16).rightJustified(4, '0');
            continue;
        }
        if (c == '"' || c == '\\') {
            escaped += '\\';
        }
        escaped += c;
    }
    return *this << "\"" << escaped << "\"";
}

void Output::flush() {
    // A disk that fills takes a part without complaint, and gives the cause only when it is offered the rest.
    for (std::string_view rest = buffer_; !rest.empty();) {
        const qint64 written = device_.write(rest.data(), static_cast<qint64>(rest.size()));
        if (written <= 0) {
            throw OutputError(device_.errorString().toStdString());
        }
        rest.remove_prefix(written);
    }
    auto* const file = qobject_cast<QFileDevice*>(&device_);
    if (file != nullptr && !file->flush()) {
        throw OutputError(device_.errorString().toStdString());
    }
    buffer_.clear();
}

} // namespace matchstep
