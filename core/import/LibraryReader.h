#pragma once

#include "core/netlist/Module.h"
#include "core/netlist/Sources.h"

namespace fraig::netlist {

/// The cells of a Liberty or genlib file. One whose function is not given is a black box. Throws Error.
[[nodiscard]] std::vector<Module> readLibrary(Sources& sources, std::uint32_t file);

} // namespace fraig::netlist
