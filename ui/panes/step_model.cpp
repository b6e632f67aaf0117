#include "panes/step_model.h"

#include "scene/fonts.h"
#include "scene/theme.h"
#include "trace/readings.h"

namespace matchstep {

StepModel::StepModel(const Player& player, QObject* parent) : QAbstractTableModel(parent), player_(player) {}

void StepModel::setSteps(Steps steps, bool grouped) {
    if (steps != steps_ || grouped != grouped_) {
        beginResetModel();
        steps_ = std::move(steps);
        grouped_ = grouped;
        endResetModel();
    }
}

void StepModel::setHovered(Vertex vertex) {
    hovered_ = vertex;
    refresh();
}

void StepModel::refresh() {
    if (!steps_.empty()) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, 1));
    }
}

bool StepModel::isHeading(int row) const {
    return grouped_ && player_.timeline().event(steps_[row]).cue->grain == Grain::Phase;
}

int StepModel::currentRow() const {
    return static_cast<int>(std::ranges::upper_bound(steps_, player_.step()) - steps_.begin()) - 1;
}

int StepModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(steps_.size());
}

int StepModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : 2;
}

QString StepModel::textOf(int row) const {
    const Event& event = player_.timeline().event(steps_[row]);
    const QString headline = player_.playback().narrator().headline(event);
    if (!isHeading(row)) {
        return grouped_ ? "      " + headline : headline;
    }
    const Timeline::Phase* phase = player_.timeline().phaseAt(steps_[row]);
    if (phase == nullptr) {
        return tr("Proof: %1").arg(headline);
    }
    if (row + 1 < rowCount() && !isHeading(row + 1)) {
        return "▾ " + headline;
    }
    const bool isPast = phase->last <= player_.step();
    return "▸ " + (isPast ? tr("%1: %Ln new [pair|pairs]", nullptr, static_cast<int>(phase->pairsGained)).arg(headline)
                          : headline);
}

QVariant StepModel::data(const QModelIndex& index, int role) const {
    // The rows of the previous run can outlive it for a moment.
    if (!index.isValid() || steps_[index.row()] > player_.timeline().lastStep()) {
        return {};
    }
    const Theme& theme = Theme::current();
    const std::size_t step = steps_[index.row()];
    const bool isNumber = index.column() == 1;
    switch (role) {
    case Qt::DisplayRole: return isNumber ? QString("%L1").arg(step) : textOf(index.row());
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignVCenter | (isNumber ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::FontRole: return isNumber ? textFont(12) : textFont(14, isHeading(index.row()) || step == player_.step());
    case Qt::ForegroundRole: return isNumber || step > player_.step() ? theme.muted : theme.ink;
    case Qt::BackgroundRole:
        if (index.row() == currentRow()) {
            return theme.look(Role::LitLine).fill;
        }
        if (hovered_ != noVertex &&
            concerns(player_.timeline().event(step), player_.timeline().recording(), hovered_)) {
            return theme.wash(theme.matched, 0.15);
        }
        return {};
    default: return {};
    }
}

} // namespace matchstep
