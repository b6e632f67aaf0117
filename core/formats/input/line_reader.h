#pragma once

#include "formats/input/input.h"
#include "formats/input/text_decoder.h"

namespace matchstep {

/// The lines of a file as UTF-8, whatever its encoding and line ends. It holds one block of the file at a time, and
/// any number of readers may walk through the same Input.
class LineReader {
public:
    explicit LineReader(Input& input);

    /// Moves to the next line; false at the end of the file.
    bool next();
    /// Without its line end. Valid until the next move.
    [[nodiscard]] std::string_view text() const { return line_; }
    [[nodiscard]] LineNumber number() const { return number_; }

private:
    bool readBlock();

    Input& input_;
    std::optional<TextDecoder> decoder_;
    qint64 offset_ = 0;
    std::string buffer_;
    std::size_t unread_ = 0;
    std::string_view line_;
    LineNumber number_ = 0;
};

} // namespace matchstep
