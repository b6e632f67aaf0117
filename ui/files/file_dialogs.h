#pragma once

#include <QFileInfo>
#include <QWidget>

#include <functional>

/// File dialogs, and the folder and files that they remember.
namespace matchstep {

using FileChosen = std::function<void(const QString& path)>;

void askWhatToOpen(QWidget* window, const QString& title, const FileChosen& chosen);
/// Each filter ends in "(*.ext)"; the chosen one supplies the extension where none is typed.
void askWhereToSave(QWidget* window, const QString& title, const QString& name, const QStringList& filters,
                    const FileChosen& chosen);

/// The same, where the filter says more than its extension does.
void askWhereToSaveAs(QWidget* window, const QString& title, const QString& name, const QStringList& filters,
                      const std::function<void(const QString& path, const QString& filter)>& chosen);

/// The latest first.
[[nodiscard]] QStringList recentFiles();
void rememberFile(const QString& path);

} // namespace matchstep
