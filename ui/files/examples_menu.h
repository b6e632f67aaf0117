#pragma once

#include <QMenu>

namespace matchstep {

class Opener;

/// The gallery, each example by name, and the generators.
class ExamplesMenu : public QMenu {
    Q_OBJECT

public:
    ExamplesMenu(Opener& opener, QWidget* window);

    [[nodiscard]] QAction* galleryAction() const { return actions().front(); }
};

} // namespace matchstep
