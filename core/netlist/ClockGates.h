#pragma once

#include "core/netlist/Netlist.h"

namespace fraig::netlist {

/// Gives each register behind a clock gate the clock before the gate, and the gate's condition as its enable.
void foldClockGates(Netlist& netlist, Sources& sources);

} // namespace fraig::netlist
