#pragma once

#include "core/circuit/Circuit.h"
#include "core/netlist/Check.h"

namespace fraig::netlist {

/// The netlist as ANDs, with its names and places. Nothing is shared or simplified, except that constants are folded if
/// asked. The warnings of the whole import go into the circuit's comment.
[[nodiscard]] CircuitPtr lower(Netlist netlist, const Checked& checked, bool foldsConstants, Sources& sources);

} // namespace fraig::netlist
