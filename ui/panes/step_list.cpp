#include "panes/step_list.h"

#include "scene/fonts.h"
#include "threads/workers.h"

#include <QHeaderView>
#include <QMouseEvent>

namespace matchstep {
namespace {

Steps matchingSteps(const Playback& playback, const StepList::Filter& filter, const StopCheck& stop) {
    Steps steps;
    for (std::uint32_t step = 1; step <= playback.timeline.lastStep() && (step % 4096 != 0 || !stop()); ++step) {
        if (filter(playback, step)) {
            steps.push_back(step);
        }
    }
    return steps;
}

} // namespace

StepList::StepList(Player& player, QWidget* parent) : QTableView(parent), player_(player), model_(player) {
    setModel(&model_);
    setShowGrid(false);
    setWordWrap(false);
    setFrameShape(QFrame::NoFrame);
    setSelectionMode(QAbstractItemView::NoSelection);
    setFocusPolicy(Qt::TabFocus);
    setTabKeyNavigation(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setCursor(Qt::PointingHandCursor);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(10);
    verticalHeader()->setDefaultSectionSize(22);
    horizontalHeader()->hide();
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    connect(&player, &Player::loaded, this, [this] { showSteps({}, false); });
    connect(&player, &Player::moved, this, &StepList::followPlayer);
    connect(&search_, &QFutureWatcherBase::finished, this, [this] {
        if (!search_.isCanceled()) {
            showSteps(search_.result(), false);
        }
    });
}

StepList::~StepList() {
    search_.cancel();
    setModel(nullptr);
}

void StepList::showSteps(Steps steps, bool grouped) {
    search_.cancel();
    model_.setSteps(std::move(steps), grouped);
    setColumnWidth(1, qCeil(textWidth(QString("%L1").arg(player_.timeline().lastStep()), 12)) + 18);
    followPlayer();
}

void StepList::showMatches(const Filter& filter) {
    constexpr std::size_t mostAtOnce = 10'000;
    if (player_.timeline().lastStep() <= mostAtOnce) {
        showSteps(matchingSteps(player_.playback(), filter, [] { return false; }), false);
        return;
    }
    showSteps({}, false);
    search_.setFuture(runOffUiThread([filter, playback = player_.sharedPlayback()](QPromise<Steps>& promise) {
        promise.addResult(matchingSteps(*playback, filter, [&promise] { return promise.isCanceled(); }));
    }));
}

void StepList::followPlayer() {
    if (!isVisible()) {
        return;
    }
    model_.refresh();
    const int row = std::max(model_.currentRow(), 0);
    // One row ahead stays in sight, so that there is always something to click forwards.
    scrollTo(model_.index(std::min(row + 1, model_.rowCount() - 1), 0));
    scrollTo(model_.index(row, 0));
}

void StepList::mousePressEvent(QMouseEvent* event) {
    constexpr qreal arrowWidth = 24;
    const QModelIndex index = indexAt(event->pos());
    if (!index.isValid() || event->button() != Qt::LeftButton) {
        return;
    }
    const std::size_t step = model_.stepAt(index.row());
    if (model_.isHeading(index.row()) && event->position().x() < arrowWidth && step < player_.timeline().proofStep()) {
        Q_EMIT foldToggled(step);
    } else {
        player_.seek(step);
    }
}

void StepList::keyPressEvent(QKeyEvent* event) {
    const int row = model_.currentRow();
    const Timeline::Phase* phase = player_.timeline().phaseAt(player_.step());
    if (event->key() == Qt::Key_Down && row + 1 < model_.rowCount()) {
        player_.seek(model_.stepAt(row + 1));
    } else if (event->key() == Qt::Key_Up && row > 0) {
        player_.seek(model_.stepAt(row - 1));
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && phase != nullptr) {
        Q_EMIT foldToggled(phase->first);
    } else {
        event->ignore();
    }
}

void StepList::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    followPlayer();
}

} // namespace matchstep
