#pragma once

#include "trace/event.h"

#include <algorithm>

namespace matchstep {

/// The events of one run, and the vertex lists that some of them point to.
class Recording {
public:
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] const Event& operator[](std::size_t index) const {
        return blocks_[index / blockSize][index % blockSize];
    }

    /// Empty for an event that has no list.
    [[nodiscard]] std::span<const Vertex> list(const Event& event) const {
        if (!hasList(event.kind())) {
            return {};
        }
        return {lists_.data() + event.w, static_cast<std::size_t>(event.value) + 1};
    }

    void add(const Event& event) {
        if (size_ % blockSize == 0) {
            blocks_.emplace_back().reserve(blockSize);
        }
        blocks_.back().push_back(event);
        ++size_;
    }

    /// Stores the list, which is not empty. A path that is traced and then flipped is stored once.
    [[nodiscard]] Event eventWithList(const Cue& cue, std::span<const Vertex> list) {
        if (list.size() > lists_.size() || !std::ranges::equal(list, std::span(lists_).last(list.size()))) {
            lists_.insert(lists_.end(), list.begin(), list.end());
        }
        return {&cue, list.front(), list.back(), static_cast<Vertex>(lists_.size() - list.size()),
                static_cast<std::int32_t>(list.size() - 1)};
    }

private:
    /// Blocks, because one growing array would need twice the memory while it moves.
    static constexpr std::size_t blockSize = 1 << 12;

    std::vector<std::vector<Event>> blocks_;
    std::vector<Vertex> lists_;
    std::size_t size_ = 0;
};

} // namespace matchstep
