#pragma once

#include "core/netlist/Module.h"
#include "core/netlist/Sources.h"

namespace fraig::netlist {

/// The models of these BLIF files and of those that they `.search`, in order. Throws Error.
[[nodiscard]] std::vector<Module> readBlif(Sources& sources, std::vector<std::uint32_t> files);

} // namespace fraig::netlist
