#pragma once

#include "core/structure/BlockTree.h"

namespace fraig::structure {

/// Wherever siblings are too many for one view, gathers those that work together into units, and names each after
/// its main signals. The links are between blocks that have no children.
void formUnits(BlockTree& tree, const Operators& operators, std::vector<Link> links);

} // namespace fraig::structure
