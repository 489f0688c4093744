#pragma once

#include "core/base/Progress.h"
#include "ui/layout/Members.h"

namespace fraig::ui {

/// The members as symbols, with the wires between them gathered to the grain, and flags where they leave the view.
/// Throws Cancelled.
[[nodiscard]] DiagramPtr diagramOfBlocks(const structure::CoverPtr& cover, const Strands& strands,
                                         const Members& members, const Subject& subject, Grain grain,
                                         const Progress& progress);

} // namespace fraig::ui
