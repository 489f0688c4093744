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

/// The same for multipliers, which are given stand-ins. Two runs of Yosys add a product's terms in different orders,
/// and the results could not be proved equal.
void markProducts(Module& module);

/// If the cell is one of them, adds what it stands for and returns true.
bool readDoubt(const Cell& cell, const std::function<netlist::Pin(Bit)>& pinOf, Place place, netlist::Logic& logic);

} // namespace fraig::rtlil
