#pragma once

#include <QCoreApplication>

namespace matchstep {

/// The translation context of the command line.
struct AppText {
    Q_DECLARE_TR_FUNCTIONS(matchstep::AppText)
};

} // namespace matchstep
