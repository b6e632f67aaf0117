#pragma once

#include <QStringList>

namespace matchstep {

/// The text with every character that could steer a terminal or reorder a line spelt out, as in \x1b.
[[nodiscard]] QString printable(const QString& text);

/// Each prints one line to standard error.
void printError(const QString& message);
void printNotes(const QStringList& notes);

} // namespace matchstep
