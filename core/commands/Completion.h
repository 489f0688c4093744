#pragma once

#include "core/circuit/Circuit.h"

#include <string>
#include <string_view>
#include <vector>

namespace fraig {

struct Completion {
    /// The byte at which the word being completed starts. A candidate replaces the line from there to the cursor.
    std::size_t start = 0;
    /// Commands, options or paths, sorted, quoted where they need it. A folder ends in '/'.
    std::vector<std::string> candidates;
    /// What to put in at once: the one candidate and a space, or as much as all candidates share.
    std::string replacement;
};

/// Completes the last word of the text before the cursor.
[[nodiscard]] Completion complete(std::string_view beforeCursor, const Circuit* circuit = nullptr);

} // namespace fraig
