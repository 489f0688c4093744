#pragma once

#include "core/structure/Cells.h"

namespace fraig::structure {

/// The cells as one self-contained Verilog design. Its top module has the circuit's inputs and outputs in their order,
/// so a latch is an input and an output.
[[nodiscard]] std::string cellsAsVerilog(const Circuit& circuit, const Cells& cells);

} // namespace fraig::structure
