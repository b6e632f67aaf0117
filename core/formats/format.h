#pragma once

#include "formats/input/input.h"

namespace matchstep {

/// How far the content of a file speaks for a format.
enum class Fit : std::uint8_t {
    No,
    Possible, ///< Taken only if the extension agrees.
    Certain,
};

/// An entry of the registry. A new format is one file under readers/ and its lines in format.cpp.
struct Format {
    /// As given to --format.
    const char* name = "";
    /// In lower case, separated by spaces.
    const char* extensions = "";
    Fit (*fit)(Input&) = nullptr;
    /// Also says, through Input::describe, how it understood the file.
    NamedGraph (*read)(Input&) = nullptr;
    /// In place of `read`, for a file that holds a whole document.
    Content (*readContent)(Input&) = nullptr;
};

extern const Format documentFormat;
extern const Format edgeListFormat;
extern const Format matrixMarketFormat;
extern const Format dimacsFormat;
extern const Format dotFormat;
extern const Format gmlFormat;
extern const Format graph6Format;
extern const Format graphMlFormat;
extern const Format konectFormat;
extern const Format pajekFormat;
extern const Format rhyscitlemaFormat;
extern const Format tgfFormat;

/// The format that the options name, else the one that the content and then the extension speak for.
[[nodiscard]] const Format& chooseFormat(Input& input);

} // namespace matchstep
