#pragma once

#include "formats/notations/scanning.h"

namespace matchstep {

struct DotToken {
    enum class Type : std::uint8_t { End, Id, Keyword, Mark };

    Type type = Type::End;
    /// An id without its quoting, a keyword in lower case, or a mark such as "{" or "--".
    std::string text;
    LineNumber line = wholeFile;
    /// A numeral that runs into letters, as in 2a, which Graphviz would take for two ids.
    bool runsOn = false;

    /// Whether it is this keyword or mark. An id never is.
    [[nodiscard]] bool is(std::string_view spelling) const { return type != Type::Id && text == spelling; }
};

/// The tokens of the DOT language, without comments. Refuses a string or a comment that is never closed.
class DotTokens {
public:
    explicit DotTokens(Input& input) : input_(input), cursor_(input), next_(scan()) {}

    [[nodiscard]] const DotToken& peek() const { return next_; }
    DotToken take() { return std::exchange(next_, scan()); }
    /// Moves past this keyword or mark if it comes next.
    bool skip(std::string_view spelling);

private:
    DotToken scan();
    void skipComments();
    void appendQuoted(std::string& text);
    std::string takeHtml();
    void requireMore(LineNumber opening) const;

    Input& input_;
    TextCursor cursor_;
    DotToken next_;
};

} // namespace matchstep
