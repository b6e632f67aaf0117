#pragma once

#include "learn/task.h"

namespace matchstep {

/// With no algorithm running: click out augmenting paths and flip them, then prove that the matching is maximum.
class HandTask : public Task {
    Q_OBJECT

public:
    /// It begins from the matching that the board shows.
    HandTask(Board& board, bool proving, QWidget* parent = nullptr);

    [[nodiscard]] const Matching& matching() const { return matching_; }

private:
    void setProving(bool proving);
    void pick(Vertex vertex);
    void flip();
    void judgeCover();
    void judgeViolator();
    void judgeBarrier();
    void accept(const QString& why);
    void refresh();

    Matching matching_;
    std::vector<Vertex> picks_;
    bool proving_ = false;
    QPushButton* flip_;
    QPushButton* claim_;
    QPushButton* cover_;
    QPushButton* violator_;
    QPushButton* back_;
};

} // namespace matchstep
