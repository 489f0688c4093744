#pragma once

#include "core/import/LibertyParser.h"
#include "core/netlist/Module.h"

namespace fraig::netlist {

[[nodiscard]] Module emptyCell(std::string_view name, Place place);

/// One whose function is not given is a black box. An error becomes the module's fault.
[[nodiscard]] Module readLibertyCell(const Sources& sources, const LibertyNode& library, const LibertyNode& cell);

} // namespace fraig::netlist
