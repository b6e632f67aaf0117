#pragma once

#include <cstddef>
#include <vector>

/// What keeps walks through large arrays from waiting for memory.
namespace matchstep {

/// Hints that the memory will be read soon. It need not be valid.
inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
    __builtin_prefetch(address);
#endif
}

/// A large block lies on huge pages where the system has them, which spares most page faults and TLB misses.
[[nodiscard]] void* allocateLarge(std::size_t bytes);
void freeLarge(void* block, std::size_t bytes);

/// From now on, large blocks go back to the system as soon as they are freed. That lowers the peak of one long job, and
/// would slow a window, which wants the same blocks again in every frame.
void returnFreedMemoryAtOnce();

template <class Value>
struct LargeAllocator {
    using value_type = Value; // NOLINT(readability-identifier-naming): the standard's name

    LargeAllocator() = default;
    template <class Other>
    explicit LargeAllocator(const LargeAllocator<Other>& /*other*/) {}

    [[nodiscard]] Value* allocate(std::size_t count) {
        return static_cast<Value*>(allocateLarge(count * sizeof(Value)));
    }
    void deallocate(Value* values, std::size_t count) { freeLarge(values, count * sizeof(Value)); }
    bool operator==(const LargeAllocator&) const = default;
};

template <class Value>
using LargeVector = std::vector<Value, LargeAllocator<Value>>;

} // namespace matchstep
