#pragma once

#include "core/netlist/Check.h"

namespace fraig::netlist {

/// Warns of each unknown value that an output may depend on.
void warnOfUnknowns(const Netlist& source, Style style, Sources& sources);

} // namespace fraig::netlist
