#pragma once

#include "model/workspace.h"

#include <QMainWindow>

class QSplitter;

namespace matchstep {

class Canvas;
class Opener;
class SentenceBar;
class SidePanel;

/// Wires the models, the panes and the menus together, and remembers their layout.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(QWidget* parent = nullptr);
    ~MainWindow() override;

    [[nodiscard]] Workspace& workspace() { return workspace_; }
    [[nodiscard]] Opener& opener() { return *opener_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] QMenuBar* addMenuRow();
    void arrange(QWidget* topBar, QWidget* transportBar);
    void restoreLayout();
    void saveLayout() const;

    Workspace workspace_;
    Opener* opener_;
    Canvas* canvas_;
    SentenceBar* sentence_;
    SidePanel* panel_;
    QSplitter* splitter_;
};

} // namespace matchstep
