#pragma once

#include "core/circuit/Circuit.h"
#include "core/netlist/Check.h"

namespace fraig::netlist {

/// Checks the netlist and makes ANDs of it, with its names and places. Nothing is shared or simplified, except as the
/// style says. The warnings of the whole import go into the circuit's comment.
[[nodiscard]] CircuitPtr lower(Netlist netlist, Style style, Sources& sources);

} // namespace fraig::netlist
