#pragma once

#include "core/netlist/Draft.h"
#include "core/netlist/Netlist.h"

namespace fraig::netlist {

/// An output or a next state, with the unknowns free and with them 0.
struct Observed {
    std::string_view name;
    Literal open;
    Literal settled;
};

/// Warns of each unknown value that an output may depend on.
void warnOfUnknowns(Draft& draft, std::span<const Observed> outputs, const Netlist& netlist, Sources& sources);

} // namespace fraig::netlist
