#pragma once

#include "core/import/verilog/Assignments.h"
#include "core/netlist/Module.h"

namespace fraig::netlist {

/// Gives a line to each cell and register that Yosys left without: the one that assigns its net, or else that of a cell
/// that reads it. `lastLine` is the module's.
void fillInPlaces(Module& module, std::uint32_t lastLine, Assignments& assignments);

} // namespace fraig::netlist
