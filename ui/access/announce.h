#pragma once

#include <QWidget>

namespace matchstep {

/// Has a screen reader speak the text. Of those given before the event loop next turns, the last from each source is
/// spoken. Nothing is said for a source that is hidden by then.
void announce(QWidget& source, const QString& text);

} // namespace matchstep
