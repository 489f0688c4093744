#pragma once

#include "core/structure/Cells.h"

namespace fraig::structure {

/// Chooses each cell's form and each wire's polarity so that few bubbles remain. A wire that has a name carries what
/// the name says. No function changes.
void reduceBubbles(const Circuit& circuit, Cells& cells);

} // namespace fraig::structure
