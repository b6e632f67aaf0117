#pragma once

#include "model/player.h"

namespace matchstep {

/// The pages that ReportPanes show.
class Reports {
    Q_DECLARE_TR_FUNCTIONS(Reports)

public:
    /// The proof in words, with links to the steps that draw it.
    [[nodiscard]] static QString proof(const Player& player);

    /// The algorithm's idea, invariants and source, and the bounds of all.
    [[nodiscard]] static QString notes(const Player& player);
};

} // namespace matchstep
