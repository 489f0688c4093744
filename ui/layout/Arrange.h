#pragma once

#include "ui/layout/Columns.h"

namespace fraig::ui {

/// A drawing on one sheet has at most this many slots, which bounds the time to paint and to pick.
inline constexpr std::size_t mostSlotsOnOneSheet = 60'000;

struct Arrangement {
    LayoutPtr layout;
    /// The columns of a drawing on one sheet, which Graphviz can order better.
    std::optional<Columns> columns;
};

/// The fast layered layout, in near-linear time. A diagram that is too large, too wide or too deep for one sheet is
/// folded into many. On one sheet, gates that `previous` shows too keep their order. Throws Cancelled.
[[nodiscard]] Arrangement arrange(const std::shared_ptr<const Diagram>& diagram, const Progress& progress,
                                  const Layout* previous = nullptr);

/// A drawing on one sheet from columns that have their order and rough rows.
[[nodiscard]] LayoutPtr drawColumns(const std::shared_ptr<const Diagram>& diagram, Columns columns,
                                    Layout::Engine engine);

} // namespace fraig::ui
