#pragma once

#include "measure/sweep.h"

#include <QAbstractTableModel>

namespace matchstep {

/// A row for each plan, filled in as its trial arrives.
class AlgorithmTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t {
        Name,
        Pairs,
        Phases,
        Augmentations,
        LongestPath,
        EdgeScans,
        HeapOperations,
        Work,
        Time,
        StatedBound,
        ColumnCount,
    };
    /// A cell as a bare number or text, with the time in seconds. Invalid where nothing was measured.
    static constexpr int valueRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    void setPlans(std::vector<Plan> plans);
    /// In the order of the plans. `more` says whether the others are still to come.
    void setTrials(std::vector<Trial> trials, bool more);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    /// Null unless the row's run has finished.
    [[nodiscard]] const Measurement* resultOf(int row) const;
    [[nodiscard]] QVariant valueAt(const QModelIndex& index) const;
    [[nodiscard]] QString textAt(const QModelIndex& index) const;

    std::vector<Plan> plans_;
    std::vector<Trial> trials_;
    bool more_ = false;
};

} // namespace matchstep
