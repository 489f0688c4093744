// Verilog gives x for an index or address past the end, for a division by zero, and promises nothing where the arms of
// a parallel case overlap. Yosys maps each to whatever is cheapest. Cells of our own, which Yosys leaves alone, carry
// the places and the conditions through its mapping.

#pragma once

#include "core/import/yosys/Rtlil.h"
#include "core/netlist/Builder.h"

#include <functional>

namespace fraig::rtlil {

/// Adds those cells to a module whose operators and processes are still whole.
void markDoubts(Module& module);

/// If the cell is one of them, adds its logic and doubts and returns true.
bool readDoubt(const Cell& cell, const std::function<netlist::Pin(Bit)>& pinOf, Place place, netlist::Logic& logic);

} // namespace fraig::rtlil
