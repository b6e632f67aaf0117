#include "graph/named_graph.h"

#include <new>

namespace matchstep {
namespace {

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

unsigned char folded(char c) {
    return static_cast<unsigned char>(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

/// Removes the digits that `text` opens with, and returns them without leading zeros.
std::string_view takeNumber(std::string_view& text) {
    std::size_t length = 0;
    while (length < text.size() && isDigit(text[length])) {
        ++length;
    }
    std::string_view number = text.substr(0, length);
    text.remove_prefix(length);
    while (number.starts_with('0')) {
        number.remove_prefix(1);
    }
    return number;
}

std::strong_ordering compareNaturally(std::string_view a, std::string_view b) {
    while (!a.empty() && !b.empty()) {
        if (isDigit(a.front()) && isDigit(b.front())) {
            const std::string_view first = takeNumber(a);
            const std::string_view second = takeNumber(b);
            if (first != second) {
                return first.size() == second.size() ? first <=> second : first.size() <=> second.size();
            }
        } else if (folded(a.front()) != folded(b.front())) {
            return folded(a.front()) <=> folded(b.front());
        } else {
            a.remove_prefix(1);
            b.remove_prefix(1);
        }
    }
    return a.size() <=> b.size();
}

} // namespace

void Names::add(std::string_view name) {
    if (text_.size() + name.size() > std::numeric_limits<std::uint32_t>::max()) {
        throw std::bad_alloc();
    }
    text_ += name;
    offsets_.push_back(static_cast<std::uint32_t>(text_.size()));
}

void Names::addNumbers(Vertex first, Vertex count) {
    for (Vertex place = 0; place < count; ++place) {
        add(std::to_string(first + place));
    }
}

std::string letterName(std::size_t number) {
    std::string text;
    for (; number > 0; number = (number - 1) / 26) {
        text.insert(text.begin(), static_cast<char>('a' + (number - 1) % 26));
    }
    return text;
}

bool naturalLess(std::string_view a, std::string_view b) {
    const std::strong_ordering order = compareNaturally(a, b);
    return std::is_eq(order) ? a < b : std::is_lt(order);
}

} // namespace matchstep
