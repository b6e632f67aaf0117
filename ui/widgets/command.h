#pragma once

#include <QAction>
#include <QWidget>

#include <functional>

namespace matchstep {

/// Adds an action to a window. Its tooltip names its first key.
inline QAction* addCommand(QWidget* window, const QString& text, const QList<QKeySequence>& keys = {},
                           const std::function<void()>& perform = {}) {
    auto* action = new QAction(text, window);
    action->setShortcuts(keys);
    if (!keys.empty()) {
        action->setToolTip(QString("%1 (%2)").arg(action->toolTip(), keys.front().toString(QKeySequence::NativeText)));
    }
    if (perform) {
        QObject::connect(action, &QAction::triggered, window, perform);
    }
    window->addAction(action);
    return action;
}

} // namespace matchstep
