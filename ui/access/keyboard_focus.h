#pragma once

#include <QObject>

namespace matchstep {

/// For the whole application: draws a ring round whatever the Tab key has reached, and lets it have the keys that
/// work it, which would otherwise play or step. A second call does nothing.
void installKeyboardFocus();

} // namespace matchstep
