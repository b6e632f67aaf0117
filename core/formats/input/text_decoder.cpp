#include "formats/input/text_decoder.h"

#include <cerrno>
#include <iconv.h>

namespace matchstep {

TextDecoder::TextDecoder(const QByteArray& encoding) : decoder_(encoding.constData()) {
    if (decoder_.isValid()) {
        return;
    }
    if (iconv_t opened = iconv_open("UTF-8", encoding.constData()); reinterpret_cast<std::intptr_t>(opened) != -1) {
        converter_.reset(opened, iconv_close);
    }
}

QByteArray TextDecoder::toUtf8(const QByteArray& block) {
    if (!converter_) {
        return encoder_.encode(QString(decoder_.decode(block)));
    }
    QByteArray bytes = unfinished_ + block;
    QByteArray text(8 * bytes.size() + 16, Qt::Uninitialized);
    char* in = bytes.data();
    char* out = text.data();
    auto inLeft = static_cast<std::size_t>(bytes.size());
    auto outLeft = static_cast<std::size_t>(text.size());
    while (iconv(static_cast<iconv_t>(converter_.get()), &in, &inLeft, &out, &outLeft) ==
               static_cast<std::size_t>(-1) &&
           errno == EILSEQ) {
        constexpr std::string_view replacement = "\xEF\xBF\xBD";
        out = std::ranges::copy(replacement, out).out;
        outLeft -= replacement.size();
        ++in;
        --inLeft;
    }
    unfinished_ = bytes.right(static_cast<qsizetype>(inLeft));
    text.truncate(out - text.data());
    return text;
}

} // namespace matchstep
