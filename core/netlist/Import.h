#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Circuit.h"

#include <filesystem>

namespace fraig {

struct Imported {
    CircuitPtr circuit;
    /// "Yosys" or "ABC".
    std::string_view tool;
    /// What the tool warned of, a line each.
    std::vector<std::string> warnings;
};

/// Converts Verilog, BLIF or BENCH with an installed Yosys or ABC. An empty `top` lets the tool choose. Throws Error.
[[nodiscard]] Imported importNetlist(const std::filesystem::path& path, std::string_view top, Progress& progress);

} // namespace fraig
