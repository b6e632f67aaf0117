#include "model/document.h"

namespace matchstep {

/// Holds the content that is not in the document: the old one once done, the new one once undone.
class Document::Command : public QUndoCommand {
public:
    Command(Document& document, Content other, const QString& description)
        : QUndoCommand(description), document_(document), other_(std::move(other)) {}

    void redo() override { document_.replace(std::exchange(other_, document_.content_)); }
    void undo() override { redo(); }

private:
    Document& document_;
    Content other_;
};

void Document::open(Content content, const QString& title) {
    content_ = std::move(content);
    title_ = title;
    undoStack_.clear();
    Q_EMIT changed(Change::Opened);
}

void Document::edit(Content content, const QString& description) {
    if (content != content_) {
        undoStack_.push(new Command(*this, std::move(content), description));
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
