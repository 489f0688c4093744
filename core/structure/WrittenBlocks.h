#pragma once

#include "core/structure/Blocks.h"

namespace fraig::structure {

/// The blocks of a design that has operators: its instances, units and operators.
[[nodiscard]] Blocks findWrittenBlocks(const Circuit& circuit, const Cells& cells);

} // namespace fraig::structure
