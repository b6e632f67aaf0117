#include "formats/rows/row_formats.h"

#include <array>

namespace matchstep {

std::span<const Format* const> rowFormats() {
    static constexpr std::array all{&edgeListFormat};
    return all;
}

const Format& chooseRowFormat(Input& /*input*/) {
    return edgeListFormat;
}

} // namespace matchstep
