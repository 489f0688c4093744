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
    constexpr std::size_t hugePage = 2 << 20;
    using Allocation = std::unique_ptr<void, decltype(&std::free)>;
    // Under a cap on address space, what is only reserved would be missed elsewhere.
    if (rlimit cap{}; ::getrlimit(RLIMIT_AS, &cap) != 0 || cap.rlim_cur < 4 * rlim_t{reserved})
        return;
    ::mallopt(M_ARENA_MAX, 1);
    ::mallopt(M_TRIM_THRESHOLD, 2 * reserved);
    // A block that is freed untouched leaves the heap grown by that much, at no cost in memory.
    ::mallopt(M_MMAP_MAX, 0);
    Allocation block(std::malloc(reserved), &std::free);
    const std::size_t skipped = hugePage - reinterpret_cast<std::uintptr_t>(block.get()) % hugePage;
    if (block)
        ::madvise(static_cast<char*>(block.get()) + skipped, reserved - hugePage, MADV_HUGEPAGE);
    block.reset();
    // What lies before the first huge page would be filled first, a small page at a time.
    static const Allocation unused(std::malloc(skipped), &std::free);
    ::mallopt(M_MMAP_MAX, 1 << 16);
    ::mallopt(M_MMAP_THRESHOLD, 32 << 20);
#endif
}

} // namespace fraig::terminal
