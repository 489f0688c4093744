#pragma once

#include "ui/layout/Strands.h"

namespace fraig::ui {

/// What a view of cells or blocks holds.
struct Members {
    /// Each is drawn closed.
    std::vector<structure::BlockId> blocks;
    /// Ascending.
    std::vector<structure::CellIndex> cells;
    /// By gate: which ports of the circuit are in the view, whether anything drawn is wired to them or not.
    std::vector<bool> ports;
    /// What crosses the edge of the view may get flags. Otherwise it is only labelled, and a click brings it in.
    bool hasBorder = false;
    /// The one whose names are used.
    std::uint32_t instance = 0;
};

[[nodiscard]] Members membersOf(const structure::Cover& cover, const Strands& strands, const Subject& subject);

} // namespace fraig::ui
