#pragma once

#include "core/netlist/Module.h"
#include "core/netlist/Sources.h"

namespace fraig::netlist {

/// Takes from the modules below `top` what a placed netlist holds besides logic: fillers, taps and diodes, the power
/// pins of cells, and the ports that feed only those. Arrays of instances become single instances. Throws Error.
void removePhysicalParts(std::span<Module> modules, Module& top, Sources& sources);

} // namespace fraig::netlist
