#pragma once

#include "canvas/sentence_bar.h"
#include "formats/program_log.h"
#include "model/workspace.h"

#include <QFutureWatcher>

namespace matchstep {

/// Plays another program's log on the workspace's graph, and stops at the first wrong step with the reason.
/// The next change to the document brings its own run back.
class LogChecker : public QObject {
    Q_OBJECT

public:
    LogChecker(Workspace& workspace, SentenceBar& sentence, QWidget* window);

    /// Paths must be shortest and phases maximal if a form of Hopcroft–Karp is the chosen algorithm.
    void check(const QString& path);

private:
    struct Checked {
        SharedPlayback playback;
        LogVerdict verdict;
        QString error;
    };

    void finish();
    void followPlayer();

    Workspace& workspace_;
    SentenceBar& sentence_;
    QWidget* window_;
    QFutureWatcher<Checked> checking_;
    /// The graph that is being checked against.
    std::weak_ptr<const NamedGraph> graph_;
    Checked shown_;
    bool saysVerdict_ = false;
};

} // namespace matchstep
