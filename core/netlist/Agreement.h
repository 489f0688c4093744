#pragma once

#include "core/netlist/Netlist.h"

namespace fraig::netlist {

/// For two readings of one Verilog design: the outputs and registers that can be 0 in one and 1 in the other, whatever
/// the unknown values are. It warns of those that it cannot settle.
[[nodiscard]] std::vector<std::string> knownDifferences(const Netlist& first, const Netlist& second, Sources& sources);

} // namespace fraig::netlist
