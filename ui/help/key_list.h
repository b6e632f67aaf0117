#pragma once

#include <QString>

class QMenuBar;

namespace matchstep {

/// A page of HTML with the key of every action in the menus, and the keys that belong to a pane.
[[nodiscard]] QString keyList(const QMenuBar& menus);

} // namespace matchstep
