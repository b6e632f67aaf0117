#include "learn/log_checker.h"

#include "formats/read_graph.h"
#include "learn/replayed_playback.h"
#include "threads/workers.h"
#include "widgets/message.h"

namespace matchstep {

LogChecker::LogChecker(Workspace& workspace, SentenceBar& sentence, QWidget* window)
    : QObject(&sentence), workspace_(workspace), sentence_(sentence), window_(window) {
    connect(&checking_, &QFutureWatcherBase::finished, this, &LogChecker::finish);
    connect(&workspace.player(), &Player::moved, this, &LogChecker::followPlayer);
}

void LogChecker::check(const QString& path) {
    const SharedPlayback current = workspace_.player().sharedPlayback();
    const bool byPhases =
        current->graph().isTwoSided() && current->content.plan.algorithm->script->search == Script::Search::Layers;
    graph_ = current->content.graph;
    checking_.setFuture(runOffUiThread([current, path, byPhases]() -> Checked {
        try {
            LogVerdict verdict = judgeLog(path, *current->content.graph, byPhases);
            return {replayedPlayback(*current, verdict.legal), std::move(verdict), {}};
        } catch (const InputError& error) {
            return {{}, {}, error.message()};
        } catch (const OverBudget&) {
            return {{}, {}, tr("The log is too long to play. “matchstep check” can judge it.")};
        }
    }));
}

void LogChecker::finish() {
    const bool sameGraph = std::exchange(graph_, {}).lock() == workspace_.document().content().graph;
    const Checked checked = checking_.result();
    if (!checked.error.isEmpty()) {
        showMessage(window_, QMessageBox::Warning, tr("Cannot Check the Log"), checked.error);
    } else if (sameGraph && workspace_.isUpToDate()) {
        shown_ = checked;
        workspace_.player().load(checked.playback, checked.playback->timeline.proofStep() - 1);
        workspace_.viewpoint().setSelection({{checked.verdict.vertices.begin(), checked.verdict.vertices.end()}});
        Q_EMIT workspace_.remarked(
            tr("This is the program's log. An edit or another algorithm brings back the usual run."));
    }
}

void LogChecker::followPlayer() {
    const Player& player = workspace_.player();
    const bool atVerdict =
        player.sharedPlayback() == shown_.playback && player.step() + 1 == player.timeline().proofStep();
    if (!std::exchange(saysVerdict_, atVerdict) && !atVerdict) {
        return;
    }
    const LogVerdict& verdict = shown_.verdict;
    const QString headline = verdict.line > 0           ? tr("Line %L1 is wrong").arg(verdict.line)
                             : verdict.reason.isEmpty() ? tr("The log is correct")
                                                        : tr("The log falls short");
    const Narration narration{headline, verdict.reason.isEmpty() ? tr("Every line is legal.") : verdict.reason,
                              tr("Up to here it has made %Ln [pair|pairs]; the maximum is %L1. Step back to watch how.",
                                 nullptr, static_cast<int>(verdict.size))
                                  .arg(verdict.maximum)};
    sentence_.replace(atVerdict ? std::optional(narration) : std::nullopt);
}

} // namespace matchstep
