#pragma once

#include <QByteArray>

namespace matchstep {

class Input;

struct Encoding {
    /// A name that TextDecoder knows. Empty for UTF-8, which needs no decoding.
    QByteArray name;
};

/// Goes by the byte-order mark, else by the bytes. Notes a guess, and refuses a file that is not text.
[[nodiscard]] Encoding detectEncoding(Input& input);

} // namespace matchstep
