#pragma once

#include "core/circuit/Circuit.h"

#include <set>

namespace fraig {

/// Ports that one circuit has and the other has no need of, since they carry no logic: power, and a clock where the
/// other leaves its clock unsaid. For each circuit, its gates. There are none unless that makes the numbers of inputs
/// agree.
[[nodiscard]] std::array<std::set<Gate>, 2> findSparePorts(const Circuit& first, const Circuit& second);

} // namespace fraig
