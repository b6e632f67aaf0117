#include "files/opener.h"

#include "files/places.h"
#include "formats/examples.h"
#include "model/message.h"
#include "text/translate.h"

#include <QtConcurrentRun>

namespace matchstep {
namespace {

Opener::Loaded readRequested(const LaunchRequest& request, const Plan& current) {
    ReadResult read = request.read ? std::move(*request.read) : readGraph(request.source, request.readOptions);
    const bool isDocument = read.content.has_value();
    const QString remark = isDocument ? toQString(read.content->notes) : read.notes.join('\n');
    Opener::Loaded loaded{
        contentOf(std::move(read), current), QFileInfo(request.source).fileName(), {}, remark, request.step};
    if (request.source.startsWith(examplePrefix)) {
        loaded.title = request.source.mid(examplePrefix.size());
    } else if (QFileInfo(request.source).isFile()) {
        rememberFile(request.source);
        loaded.path = isDocument ? QFileInfo(request.source).absoluteFilePath() : QString();
    }
    if (const Algorithm* algorithm = findAlgorithm(request.algorithm.toStdString());
        algorithm != nullptr && algorithm->script != nullptr) {
        loaded.content.plan.algorithm = algorithm;
    }
    if (!request.start.isEmpty()) {
        loaded.content.plan.start = findStart(request.start.toStdString());
    }
    return loaded;
}

} // namespace

Content contentOf(ReadResult read, const Plan& plan) {
    if (read.content) {
        return std::move(*read.content);
    }
    return {.graph = std::make_shared<NamedGraph>(std::move(read.graph)), .plan = {plan.algorithm, plan.start}};
}

Opener::Opener(Workspace& workspace, Saver& saver, QWidget* window)
    : QObject(window), workspace_(workspace), saver_(saver), window_(window) {
    connect(&loading_, &QFutureWatcherBase::finished, this, &Opener::finish);
}

void Opener::open(const LaunchRequest& request) {
    load(tr("Reading %1…").arg(QFileInfo(request.source).fileName()),
         [request, plan = workspace_.document().content().plan] { return readRequested(request, plan); });
}

void Opener::open(const QString& source) {
    LaunchRequest request;
    request.source = source;
    open(request);
}

void Opener::generate(const Family& family, const FamilyOptions& options) {
    load(tr("Generating…"), [&family, options, plan = workspace_.document().content().plan] {
        const Content content{.graph = std::make_shared<NamedGraph>(matchstep::generate(family, options)),
                              .plan = {plan.algorithm, plan.start}};
        return Loaded{content,
                      QString("%1-%2-%3").arg(family.id).arg(options.size).arg(options.seed),
                      {},
                      translated(family.point)};
    });
}

void Opener::load(const QString& progress, const std::function<Loaded()>& make) {
    busy_ = true;
    Q_EMIT workspace_.remarked(progress);
    loading_.setFuture(QtConcurrent::run([make]() -> Outcome {
        try {
            return make();
        } catch (const InputError& error) {
            return error.message();
        } catch (const std::bad_alloc&) {
            return tr("There is not enough memory for this graph.");
        }
    }));
}

void Opener::finish() {
    if (!std::exchange(busy_, false)) {
        return;
    }
    Q_EMIT workspace_.remarked({});
    const Outcome outcome = loading_.future().takeResult();
    if (const QString* error = std::get_if<QString>(&outcome)) {
        showMessage(window_, QMessageBox::Warning, tr("Cannot Open the Graph"), *error);
        return;
    }
    saver_.askIfModified([this, loaded = std::get<Loaded>(outcome)] {
        workspace_.document().open(loaded.content, loaded.title, loaded.path);
        workspace_.seekWhenReady(loaded.step);
        Q_EMIT workspace_.remarked(loaded.remark);
    });
}

} // namespace matchstep
