#include "files/recovery.h"

#include "formats/document_format.h"
#include "formats/read_graph.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>
#include <QStandardPaths>
#include <QUuid>

namespace matchstep {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

/// Null where a living process holds it.
std::shared_ptr<QLockFile> lockOn(const QString& file) {
    auto lock = std::make_shared<QLockFile>(file + ".lock");
    lock->setStaleLockTime(0);
    return lock->tryLock() ? lock : nullptr;
}

} // namespace

// A recovery file is one line of JSON with the title and the path, and then the document.

Content Recovery::Orphan::read() const {
    QFile in(file);
    if (in.open(QIODevice::ReadOnly)) {
        in.readLine();
    }
    ReadOptions options;
    options.format = "matchstep";
    return parseGraph(in.readAll(), file, options).content.value_or(Content());
}

Recovery::Recovery(Document& document, QObject* parent)
    : QObject(parent), document_(document),
      file_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".unsaved")) {
    writer_.setMaxThreadCount(1);
    connect(&document, &Document::changed, this, &Recovery::update);
    connect(&document, &Document::saved, this, &Recovery::update);
}

Recovery::~Recovery() {
    writer_.waitForDone();
}

std::vector<Recovery::Orphan> Recovery::orphans() {
    std::vector<Orphan> found;
    for (const QFileInfo& entry : recoveryFolder().entryInfoList({"*.unsaved"}, QDir::Files, QDir::Time)) {
        QFile in(entry.filePath());
        if (std::shared_ptr<QLockFile> lock = lockOn(entry.filePath()); lock && in.open(QIODevice::ReadOnly)) {
            const QJsonObject about = QJsonDocument::fromJson(in.readLine()).object();
            found.push_back({entry.filePath(), std::move(lock), about["title"].toString(), about["path"].toString()});
        }
    }
    return found;
}

void Recovery::adopt(const Orphan& orphan) {
    discard();
    writer_.waitForDone();
    file_ = orphan.file;
    lock_ = orphan.lock;
}

void Recovery::discard() {
    enqueue([file = file_] { QFile::remove(file); });
}

void Recovery::enqueue(const std::function<void()>& work) {
    // Only the latest wish matters, so whatever has not begun is dropped.
    writer_.clear();
    writer_.start(work);
}

void Recovery::update() {
    if (!document_.isModified()) {
        discard();
        return;
    }
    if (!lock_ && recoveryFolder().mkpath(".")) {
        lock_ = lockOn(file_);
    }
    const QJsonObject about{{"title", document_.title()}, {"path", document_.path()}};
    enqueue([this, about, file = file_, content = document_.content()] {
        QSaveFile out(file);
        if (!out.open(QIODevice::WriteOnly) ||
            out.write(QJsonDocument(about).toJson(QJsonDocument::Compact) + '\n') < 0 ||
            out.write(documentBytes(content)) < 0 || !out.commit()) {
            Q_EMIT failed(tr("No recovery copy could be kept, so save your work soon: %1").arg(out.errorString()));
        }
    });
}

} // namespace matchstep
