#include "window/opener.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>
#include <QtConcurrentRun>

namespace matchstep {

Opener::Opener(Workspace& workspace, QWidget* window) : QObject(window), workspace_(workspace), window_(window) {
    connect(&reading_, &QFutureWatcherBase::finished, this, &Opener::finish);
}

void Opener::open(const LaunchRequest& request) {
    request_ = request;
    busy_ = true;
    Q_EMIT workspace_.remarked(tr("Reading %1…").arg(QFileInfo(request.source).fileName()));
    reading_.setFuture(QtConcurrent::run([request]() -> Outcome {
        try {
            return {request.read ? std::move(*request.read) : readGraph(request.source, request.readOptions), {}};
        } catch (const InputError& error) {
            return {{}, error.message()};
        }
    }));
}

void Opener::open(const QString& source) {
    const Plan& plan = workspace_.document().content().plan;
    LaunchRequest request;
    request.source = source;
    request.algorithm = plan.algorithm->id;
    request.start = plan.start == nullptr ? emptyStartId : plan.start->id;
    open(request);
}

void Opener::askForFile() {
    auto* dialog = new QFileDialog(window_, tr("Open a Graph"), QSettings().value("files/folder").toString());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& path) {
        QSettings().setValue("files/folder", QFileInfo(path).absolutePath());
        open(path);
    });
    dialog->open();
}

void Opener::finish() {
    busy_ = false;
    Outcome outcome = reading_.future().takeResult();
    if (!outcome.error.isEmpty()) {
        Q_EMIT workspace_.remarked({});
        auto* box =
            new QMessageBox(QMessageBox::Warning, tr("Cannot Open the File"), outcome.error, QMessageBox::Ok, window_);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
        return;
    }
    Content content{std::make_shared<NamedGraph>(std::move(outcome.result.graph))};
    if (const Algorithm* algorithm = findAlgorithm(request_.algorithm.toStdString());
        algorithm != nullptr && algorithm->script != nullptr) {
        content.plan.algorithm = algorithm;
    }
    content.plan.start = findStart(request_.start.toStdString());
    workspace_.document().open(std::move(content), QFileInfo(request_.source).fileName().remove("example:"));
    workspace_.seekWhenReady(request_.step);
    Q_EMIT workspace_.remarked(request_.source.startsWith("example:") ? QString() : outcome.result.notes.join('\n'));
}

} // namespace matchstep
