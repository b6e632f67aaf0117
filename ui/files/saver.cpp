#include "files/saver.h"

#include "files/file_dialogs.h"
#include "formats/write_graph.h"
#include "widgets/message.h"

#include <QtConcurrentRun>

namespace matchstep {

Saver::Saver(Workspace& workspace, QWidget* window) : QObject(window), workspace_(workspace), window_(window) {
    writer_.setMaxThreadCount(1);
}

void Saver::save(const Then& then) {
    if (workspace_.document().path().isEmpty()) {
        saveAs(then);
    } else {
        write(workspace_.document().path(), then);
    }
}

void Saver::saveAs(const Then& then) {
    const QString name = QFileInfo(workspace_.document().title()).completeBaseName() + ".matchstep";
    askWhereToSave(window_, tr("Save As"), name, {tr("Matchstep documents (*.matchstep)")},
                   [this, then](const QString& path) { write(path, then); });
}

void Saver::askIfModified(const Then& then) {
    if (!workspace_.document().isModified()) {
        then();
        return;
    }
    QMessageBox* box =
        showMessage(window_, QMessageBox::Question, tr("Unsaved Work"),
                    tr("Save the changes to “%1”?").arg(workspace_.document().title()), QMessageBox::Cancel);
    addChoice(box, tr("&Save"), QMessageBox::AcceptRole, [this, then] { save(then); });
    addChoice(box, tr("&Discard"), QMessageBox::DestructiveRole, then);
}

void Saver::write(const QString& path, const Then& then) {
    const Content content = workspace_.document().content();
    const auto attempt = [content, path]() -> QString {
        try {
            std::ignore = writeGraph(content, path, "matchstep");
            return {};
        } catch (const std::runtime_error& error) {
            return QString::fromUtf8(error.what());
        }
    };
    ++writing_;
    QtConcurrent::run(&writer_, attempt)
        .then(this, [this, content, path, then, opening = workspace_.document().opening()](const QString& error) {
            --writing_;
            if (!error.isEmpty()) {
                showMessage(window_, QMessageBox::Warning, tr("Cannot Save"),
                            tr("%1\n\nAny earlier file there is unchanged, and your work is still open.").arg(error));
                return;
            }
            rememberFile(path);
            Q_EMIT workspace_.remarked(tr("Saved %1.").arg(QFileInfo(path).fileName()));
            if (opening == workspace_.document().opening()) {
                workspace_.document().markSaved(content, path);
            }
            if (then) {
                askIfModified(then);
            }
        });
}

} // namespace matchstep
