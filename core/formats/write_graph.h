#pragma once

#include "document/content.h"
#include "text/user_error.h"

#include <QStringList>

namespace matchstep {

/// A file was not written, and any old one is whole. The message is translated, and names the file and the cause.
struct WriteError : UserError {
    using UserError::UserError;
};

/// Writes the format that `format` names, else the one that the extension does, and replaces the file atomically.
/// Returns notes on what the format cannot hold. Throws WriteError. Safe on any thread.
QStringList writeGraph(const Content& content, const QString& path, const QString& format = {});

/// Throws the WriteError that writeGraph would for an unknown format, so that no long work need come first.
void requireWriter(const QString& path, const QString& format = {});

/// What `format` may be: the extensions, without their dots.
[[nodiscard]] QStringList writerNames();

} // namespace matchstep
