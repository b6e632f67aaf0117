#include "files/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>

namespace matchstep {
namespace {

QFileDialog* fileDialog(QWidget* window, const QString& title) {
    auto* dialog = new QFileDialog(window, title, QSettings().value("files/folder").toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, window,
                     [](const QString& path) { QSettings().setValue("files/folder", QFileInfo(path).absolutePath()); });
    return dialog;
}

} // namespace

void askWhatToOpen(QWidget* window, const QString& title, const FileChosen& chosen) {
    QFileDialog* dialog = fileDialog(window, title);
    QObject::connect(dialog, &QFileDialog::fileSelected, window, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askWhereToSave(QWidget* window, const QString& title, const QString& name, const QStringList& filters,
                    const FileChosen& chosen) {
    askWhereToSaveAs(window, title, name, filters,
                     [chosen](const QString& path, const QString& /*filter*/) { chosen(path); });
}

void askWhereToSaveAs(QWidget* window, const QString& title, const QString& name, const QStringList& filters,
                      const std::function<void(const QString& path, const QString& filter)>& chosen) {
    QFileDialog* dialog = fileDialog(window, title);
    QObject::connect(dialog, &QFileDialog::fileSelected, window,
                     [dialog, chosen](const QString& path) { chosen(path, dialog->selectedNameFilter()); });
    const auto useExtensionOf = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    dialog->selectFile(name);
    useExtensionOf(filters.front());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, useExtensionOf);
    dialog->open();
}

QStringList recentFiles() {
    return QSettings().value("files/recent").toStringList();
}

void rememberFile(const QString& path) {
    constexpr qsizetype mostRecent = 10;
    QStringList files = recentFiles();
    files.prepend(QFileInfo(path).absoluteFilePath());
    files.removeDuplicates();
    QSettings().setValue("files/recent", files.mid(0, mostRecent));
}

} // namespace matchstep
