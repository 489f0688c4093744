#pragma once

#include <memory>
#include <vector>

#include <sys/mman.h>

namespace fraig::ui {

inline constexpr std::size_t largePageBytes = std::size_t{2} << 20U;

/// Makes room for `count` elements, in large pages where the system has them. Touching megabytes of fresh small pages
/// can take several frames' time, above all in a virtual machine.
template <typename Element>
void reserveInLargePages(std::vector<Element>& elements, std::size_t count) {
    elements.reserve(count);
#ifdef MADV_HUGEPAGE
    void* start = elements.data();
    std::size_t bytes = elements.capacity() * sizeof(Element);
    if (std::align(largePageBytes, largePageBytes, start, bytes) != nullptr)
        madvise(start, bytes - bytes % largePageBytes, MADV_HUGEPAGE);
#endif
}

} // namespace fraig::ui
