#pragma once

#include "core/import/Import.h"
#include "core/import/Project.h"
#include "core/netlist/Module.h"

namespace fraig::netlist {

/// Modules, and which of them is the design.
struct Hierarchy {
    std::vector<Module> modules;
    /// A key.
    std::string top;
    /// The names of other modules that nothing instantiates.
    std::vector<std::string> spares;
};

/// Has Yosys elaborate the project. Throws Error.
[[nodiscard]] Hierarchy readVerilog(const Project& project, const ImportRequest& request, Sources& sources);

/// Yosys only parses for this. Throws Error.
[[nodiscard]] ModuleNames listVerilogModules(const Project& project, Sources& sources);

} // namespace fraig::netlist
