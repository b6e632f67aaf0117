#pragma once

#include <QIODevice>

#include <memory>

namespace matchstep {

struct Source {
    /// Open, and able to seek.
    std::unique_ptr<QIODevice> device;
    /// For messages.
    QString name;
};

/// Opens a path, "-" or "example:NAME". Throws InputError.
[[nodiscard]] Source openSource(const QString& source);

} // namespace matchstep
