#pragma once

#include <mutex>

namespace matchstep {

/// Graphviz keeps global state, so whoever calls it holds this lock.
[[nodiscard]] inline std::unique_lock<std::mutex> lockGraphviz() {
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

} // namespace matchstep
