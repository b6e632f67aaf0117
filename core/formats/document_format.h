#pragma once

#include "document/content.h"

#include <QByteArray>

namespace matchstep {

/// The version of .matchstep that is written, and the newest that is read. docs/formats.md describes it.
inline constexpr int documentVersion = 1;

/// The whole .matchstep file. Equal contents give equal bytes. `readGraph` gives the content back.
[[nodiscard]] QByteArray documentBytes(const Content& content);

} // namespace matchstep
