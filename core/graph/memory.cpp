#include "graph/memory.h"

#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace matchstep {
namespace {

constexpr std::size_t hugePage = std::size_t{2} << 20;
constexpr std::size_t smallestLargeBlock = hugePage / 4;

} // namespace

void* allocateLarge(std::size_t bytes) {
    if (bytes < smallestLargeBlock) {
        return ::operator new(bytes);
    }
    const std::size_t rounded = (bytes + hugePage - 1) / hugePage * hugePage;
    void* block = ::operator new(rounded, std::align_val_t{hugePage});
#ifdef __linux__
    madvise(block, rounded, MADV_HUGEPAGE);
#endif
    return block;
}

void returnFreedMemoryAtOnce() {
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, smallestLargeBlock);
#endif
}

void freeLarge(void* block, std::size_t bytes) {
    if (bytes < smallestLargeBlock) {
        ::operator delete(block);
    } else {
        ::operator delete(block, std::align_val_t{hugePage});
    }
}

} // namespace matchstep
