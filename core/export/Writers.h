#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Circuit.h"

namespace fraig {

struct WrittenDesign {
    std::string text;
    /// What the format could not hold, or had to be given.
    std::vector<std::string> warnings;
};

/// The circuit as one module with its ports as words, its registers, and the names that are still there.
[[nodiscard]] WrittenDesign writeVerilog(const Circuit& circuit, std::string_view module, const Progress& progress);
[[nodiscard]] WrittenDesign writeBlif(const Circuit& circuit, std::string_view module, const Progress& progress);

} // namespace fraig
