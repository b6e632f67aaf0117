#pragma once

#include <QCoreApplication>

#include <cstddef>

namespace matchstep {

/// A number with its noun, as in "1,200 edges".
class Counts {
    Q_DECLARE_TR_FUNCTIONS(Counts)

public:
    [[nodiscard]] static QString vertices(std::size_t count) {
        return tr("%Ln [vertex|vertices]", nullptr, static_cast<int>(count));
    }
    [[nodiscard]] static QString edges(std::size_t count) {
        return tr("%Ln [edge|edges]", nullptr, static_cast<int>(count));
    }
    [[nodiscard]] static QString pairs(std::size_t count) {
        return tr("%Ln [pair|pairs]", nullptr, static_cast<int>(count));
    }
    [[nodiscard]] static QString neighbours(std::size_t count) {
        return tr("%Ln [neighbour|neighbours]", nullptr, static_cast<int>(count));
    }
};

} // namespace matchstep
