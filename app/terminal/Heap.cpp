#include "app/terminal/Heap.h"

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <cstdint>
#include <cstdlib>
#include <memory>

namespace fraig::terminal {

void prepareHeap() {
#ifdef __GLIBC__
    constexpr int reserved = 256 << 20;
    constexpr std::size_t page = 4096;
    // Under a cap on address space, what is only reserved would be missed elsewhere.
    if (rlimit cap{}; ::getrlimit(RLIMIT_AS, &cap) != 0 || cap.rlim_cur < 4 * rlim_t{reserved})
        return;
    ::mallopt(M_ARENA_MAX, 1);
    ::mallopt(M_TRIM_THRESHOLD, 2 * reserved);
    // A block that is freed untouched leaves the heap grown by that much, at no cost in memory.
    ::mallopt(M_MMAP_MAX, 0);
    const std::unique_ptr<void, decltype(&std::free)> block(std::malloc(reserved), &std::free);
    ::mallopt(M_MMAP_MAX, 1 << 16);
    ::mallopt(M_MMAP_THRESHOLD, 32 << 20);
    if (block) {
        const auto address = reinterpret_cast<std::uintptr_t>(block.get());
        const std::size_t skipped = page - address % page;
        ::madvise(static_cast<char*>(block.get()) + skipped, reserved - page, MADV_HUGEPAGE);
    }
#endif
}

} // namespace fraig::terminal
