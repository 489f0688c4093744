#pragma once

#include "core/netlist/Module.h"

namespace fraig::netlist {

/// The same pins in a second mapping of the same module, which differs only inside its multipliers and the enables of
/// its latches. A pin that cannot be found there becomes unknown.
[[nodiscard]] std::vector<Pin> twinsOf(std::vector<Pin> pins, const Module& from, const Module& to);

} // namespace fraig::netlist
