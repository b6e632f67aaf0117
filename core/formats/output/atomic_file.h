#pragma once

#include "formats/output/output.h"

#include <functional>

namespace matchstep {

/// Replaces a file in one move. Throws WriteError and leaves any old file whole, also where `write` throws OutputError.
void replaceFile(const QString& path, const std::function<void(QIODevice&)>& write);
void writeAtomically(const QString& path, const std::function<void(Output&)>& write);

} // namespace matchstep
