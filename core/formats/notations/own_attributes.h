#pragma once

#include <QString>

#include <string>
#include <string_view>

/// The attributes through which DOT and GraphML hold what their own syntax cannot.
namespace matchstep {

/// Of a vertex: 0 on the left and 1 on the right, as NetworkX has it.
inline constexpr std::string_view sideAttribute = "bipartite";
/// Of a vertex whose id or label cannot be its name. Percent-encoded.
inline constexpr std::string_view exactNameAttribute = "matchstep_name";
/// Of a graph. Percent-encoded.
inline constexpr std::string_view leftTitleAttribute = "matchstep_left";
inline constexpr std::string_view rightTitleAttribute = "matchstep_right";

[[nodiscard]] inline std::string percentEncoded(std::string_view text) {
    return QByteArray(text.data(), static_cast<qsizetype>(text.size())).toPercentEncoding().toStdString();
}

[[nodiscard]] inline std::string percentDecoded(std::string_view text) {
    const QByteArray encoded(text.data(), static_cast<qsizetype>(text.size()));
    // Passing through QString keeps bytes that are not UTF-8 out of the names.
    return QString::fromUtf8(QByteArray::fromPercentEncoding(encoded)).toStdString();
}

} // namespace matchstep
