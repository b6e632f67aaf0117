#pragma once

#include <QString>

namespace matchstep {

/// A reader's note or error with the command line's flags replaced by the controls of the import preview. Quoted text,
/// which comes from the file, stays as it is.
[[nodiscard]] QString inWindowTerms(const QString& text);

} // namespace matchstep
