#pragma once

#include "core/netlist/Check.h"

// Questions about a netlist in which an x, a z or a doubt may have any value.
namespace fraig::netlist {

/// Warns of each unknown value that an output may depend on.
void warnOfUnknowns(const Netlist& source, Style style, Sources& sources);

/// For two readings of one design: the outputs and registers that can be 0 in one and 1 in the other, whatever the
/// unknown values are.
[[nodiscard]] std::vector<std::string> knownDifferences(const Netlist& first, const Netlist& second, Style style,
                                                        Sources& sources);

} // namespace fraig::netlist
