#pragma once

#include <QString>

#include <stdexcept>

namespace matchstep {

/// Something that the user can put right. The message is translated, and names the cause.
class UserError : public std::runtime_error {
public:
    explicit UserError(const QString& message) : std::runtime_error(message.toStdString()) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

} // namespace matchstep
