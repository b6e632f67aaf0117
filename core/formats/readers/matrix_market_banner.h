#pragma once

#include "formats/input/input.h"

namespace matchstep {

/// On the line after the banner, it declares that row i and column i are one vertex. The format has no word for that.
inline constexpr std::string_view oneSetComment = "% matchstep: one set of vertices";

/// What a line such as `%%MatrixMarket matrix coordinate real general` says.
struct MatrixBanner {
    /// wholeFile if there is no banner.
    LineNumber line = wholeFile;
    /// An array of all values, and not a list of coordinates.
    bool dense = false;
    /// 0 for a pattern, 2 for complex numbers.
    std::size_t numbersInValue = 1;
    /// Only one triangle is stored.
    bool mirrored = false;
    /// Mirrored, and an array leaves out the diagonal.
    bool skew = false;
    /// oneSetComment follows.
    bool oneSet = false;
};

/// Whether the comments that open the file include a banner.
[[nodiscard]] bool hasMatrixBanner(Input& input);

/// Refuses a word that it does not know, since a misspelt "symmetric" would lose half the edges.
[[nodiscard]] MatrixBanner readMatrixBanner(Input& input);

} // namespace matchstep
