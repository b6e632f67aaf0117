#include "model/document.h"

#include <QElapsedTimer>
#include <QFileInfo>

namespace matchstep {

/// Holds the content that is not in the document: the old one once done, the new one once undone.
class Document::Command : public QUndoCommand {
public:
    Command(Document& document, Content other, const QString& description, Merge merge)
        : QUndoCommand(description), document_(document), other_(std::move(other)), merge_(merge) {
        age_.start();
    }

    void redo() override { document_.replace(std::exchange(other_, document_.content_)); }
    void undo() override { redo(); }
    [[nodiscard]] int id() const override { return merge_ == Merge::WithSimilar ? 1 : -1; }

    bool mergeWith(const QUndoCommand* next) override {
        constexpr qint64 longestPause = 2000;
        return next->text() == text() && age_.restart() < longestPause;
    }

private:
    Document& document_;
    Content other_;
    Merge merge_;
    QElapsedTimer age_;
};

bool Document::isModified() const {
    if (!stored_) {
        return true;
    }
    Content unchanged = *stored_;
    if (path_.isEmpty()) {
        unchanged.plan.algorithm = content_.plan.algorithm;
        unchanged.plan.start = content_.plan.start;
        unchanged.breakpoints = content_.breakpoints;
    }
    return content_ != unchanged;
}

void Document::open(Content content, const QString& title, const QString& path) {
    stored_ = content;
    reset(std::move(content), title, path);
}

void Document::openUnsaved(Content content, const QString& title, const QString& path) {
    stored_.reset();
    reset(std::move(content), title, path);
}

void Document::reset(Content content, const QString& title, const QString& path) {
    content_ = std::move(content);
    title_ = title;
    path_ = path;
    ++opening_;
    undoStack_.clear();
    Q_EMIT changed(Change::Opened);
}

void Document::markSaved(const Content& content, const QString& path) {
    stored_ = content;
    path_ = path;
    title_ = QFileInfo(path).fileName();
    Q_EMIT saved();
}

void Document::edit(Content content, const QString& description, Merge merge) {
    if (content != content_) {
        undoStack_.push(new Command(*this, std::move(content), description, merge));
    }
}

void Document::setAlgorithm(const Algorithm* algorithm) {
    Content content = content_;
    content.plan.algorithm = algorithm;
    edit(std::move(content), tr("choose the algorithm"));
}

void Document::setStart(const Algorithm* start) {
    Content content = content_;
    content.plan.start = start;
    edit(std::move(content), tr("choose the start"));
}

void Document::setBreakpoints(Breakpoints breakpoints) {
    Content content = content_;
    content.breakpoints = std::move(breakpoints);
    edit(std::move(content), tr("change breakpoints"));
}

void Document::replace(Content content) {
    Change change = Change::Edited;
    if (content.runsLike(content_)) {
        change = Change::Marked;
    } else if (content.plan.algorithm != content_.plan.algorithm || content.plan.start != content_.plan.start) {
        change = Change::Planned;
    }
    content_ = std::move(content);
    Q_EMIT changed(change);
}

} // namespace matchstep
