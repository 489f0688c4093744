#pragma once

#include "core/netlist/Module.h"
#include "core/netlist/Sources.h"

namespace fraig::netlist {

/// Reads ISCAS's BENCH format, with the additions that ABC writes. Throws Error.
[[nodiscard]] Module readBench(Sources& sources, std::uint32_t file);

} // namespace fraig::netlist
