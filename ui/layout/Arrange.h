#pragma once

#include "core/base/Progress.h"
#include "ui/layout/Graphviz.h"

namespace fraig::ui {

/// A drawing on one sheet has at most this many slots, which bounds the time to paint and to pick.
inline constexpr std::size_t mostSlotsOnOneSheet = 60'000;

struct Arrangement {
    LayoutPtr layout;
    /// The columns of a fresh drawing on one sheet, which Graphviz may do better.
    std::optional<Columns> columns;
};

/// Our own layered layout, in near-linear time. A diagram that is too large, too wide or too deep for one sheet is
/// folded into many. On one sheet, what `previous` shows too keeps its order. Throws Cancelled.
[[nodiscard]] Arrangement arrange(const DiagramPtr& diagram, const Progress& progress,
                                  const Layout* previous = nullptr);

/// Has Graphviz order the arrangement's columns, and for cells and blocks choose them too. Null unless `outcome` is
/// Done. `waiting` is as for orderByGraphviz().
[[nodiscard]] LayoutPtr arrangeByGraphviz(const Arrangement& ours, const Helper& helper,
                                          const std::function<void()>& waiting, HelperOutcome& outcome);

/// At which a drawing of blocks fills the screen that it was arranged for.
[[nodiscard]] double zoomOf(const Layout& layout);
/// Whether the first of two layouts of one diagram is clearly easier to read, by its size, crossings and wire length.
[[nodiscard]] bool isBetter(const Layout& one, const Layout& other);

} // namespace fraig::ui
