#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Circuit.h"
#include "core/import/ImportRequest.h"

namespace fraig {

/// Reads Verilog through Yosys, or BLIF or BENCH by itself. caveatsOf() gives the warnings. Throws Error.
[[nodiscard]] CircuitPtr importDesign(const ImportRequest& request, Progress& progress);

/// What -Top may be for these files.
struct ModuleNames {
    /// Those that no other module instantiates.
    std::vector<std::string> tops;
    std::vector<std::string> others;
};
/// Throws Error.
[[nodiscard]] ModuleNames listModules(const ImportRequest& request, Progress& progress);

/// Reads AIGER, or imports the file if it is anything that CIRImport takes. Throws Error.
[[nodiscard]] CircuitPtr readAnyCircuit(const std::filesystem::path& path, Progress& progress);

} // namespace fraig
