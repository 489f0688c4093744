#pragma once

#include "core/netlist/NetLowering.h"

namespace fraig::netlist {

/// A netlist lowered with a free variable for every x, z and doubt, and with its stand-ins in place. The circuit itself
/// is made without doubts and stand-ins, so that its gates do not depend on them.
struct OpenLogic {
    /// The netlist has passed the check, so its warnings are not wanted again.
    OpenLogic(const Netlist& source, Style style, Sources quiet);
    OpenLogic(const OpenLogic&) = delete;
    OpenLogic& operator=(const OpenLogic&) = delete;

    Netlist netlist;
    Checked checked;
    NetLowering nets;
};

} // namespace fraig::netlist
