#pragma once

namespace fraig::terminal {

/// Asks the C library to keep freed memory and to back the heap with huge pages. A pass allocates a few large arrays
/// and drops them again, and on a virtual machine faulting those in page by page takes longer than the pass. Call it
/// before any thread starts.
void prepareHeap();

} // namespace fraig::terminal
