#pragma once

#include "core/import/verilog/Staging.h"

namespace fraig::netlist {

/// Runs a script in the staging folder, and passes on Yosys's warnings. Throws an Error that gives the cause if Yosys
/// is missing, refuses the design, crashes, or goes past a limit.
void runYosys(std::string_view script, const Staging& staging, Sources& sources);

} // namespace fraig::netlist
