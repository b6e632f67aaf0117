#pragma once

#include "editor/editing_canvas.h"

#include <QMenu>

namespace matchstep {

/// An entry and a key for everything that a gesture does. It is also the canvas's context menu.
class EditMenu : public QMenu {
    Q_OBJECT

public:
    EditMenu(Editor& editor, EditingCanvas& canvas, QWidget* window);
};

} // namespace matchstep
