#pragma once

#include "document/content.h"

#include <QUndoStack>

namespace matchstep {

/// What is open in a window. Every change goes through its undo stack.
class Document : public QObject {
    Q_OBJECT

public:
    /// From the greatest to the least.
    enum class Change : std::uint8_t {
        Opened,  ///< Another document altogether.
        Planned, ///< The algorithm or the start.
        Edited,  ///< The graph, its picture or its starting pairs.
        Marked,  ///< Breakpoints or notes, which leave the run as it is.
    };
    /// Typing is undone in bursts, not letter by letter.
    enum class Merge : std::uint8_t { Never, WithSimilar };

    using QObject::QObject;

    [[nodiscard]] const Content& content() const { return content_; }
    [[nodiscard]] const QString& title() const { return title_; }
    /// Empty until there is a .matchstep file to save to.
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }
    /// Goes up by one for each document that is opened.
    [[nodiscard]] int opening() const { return opening_; }
    /// Whether closing would lose work. Without a file, trying algorithms and breakpoints does not count as work.
    [[nodiscard]] bool isModified() const;

    void open(Content content, const QString& title, const QString& path = {});
    /// The same for content that is in no file yet.
    void openUnsaved(Content content, const QString& title, const QString& path = {});
    /// `content` is what was written, which may be older than the present one.
    void markSaved(const Content& content, const QString& path);

    /// One step of undo, named `description`. Does nothing if the content is the same.
    void edit(Content content, const QString& description, Merge merge = Merge::Never);
    void setAlgorithm(const Algorithm* algorithm);
    void setStart(const Algorithm* start);
    void setBreakpoints(Breakpoints breakpoints);

Q_SIGNALS:
    void changed(matchstep::Document::Change change);
    void saved();

private:
    class Command;

    void replace(Content content);
    void reset(Content content, const QString& title, const QString& path);

    Content content_;
    /// As it was opened or last saved.
    std::optional<Content> stored_ = content_;
    QString title_;
    QString path_;
    int opening_ = 0;
    QUndoStack undoStack_;
};

} // namespace matchstep
