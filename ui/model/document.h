#pragma once

#include "document/content.h"

#include <QUndoStack>

namespace matchstep {

/// What is open in a window. Every change goes through its undo stack.
class Document : public QObject {
    Q_OBJECT

public:
    enum class Change : std::uint8_t {
        Opened,  ///< Another document altogether.
        Edited,  ///< The graph, its picture or its starting pairs.
        Planned, ///< The algorithm or the start.
        Marked,  ///< Breakpoints or notes, which leave the run as it is.
    };

    using QObject::QObject;

    [[nodiscard]] const Content& content() const { return content_; }
    [[nodiscard]] const QString& title() const { return title_; }
    [[nodiscard]] QUndoStack& undoStack() { return undoStack_; }

    void open(Content content, const QString& title);
    /// One step of undo, named `description`. Does nothing if the content is the same.
    void edit(Content content, const QString& description);

    void setAlgorithm(const Algorithm* algorithm);
    void setStart(const Algorithm* start);
    void setBreakpoints(Breakpoints breakpoints);

Q_SIGNALS:
    void changed(matchstep::Document::Change change);

private:
    class Command;

    void replace(Content content);

    Content content_;
    QString title_;
    QUndoStack undoStack_;
};

} // namespace matchstep
