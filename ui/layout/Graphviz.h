#pragma once

#include "ui/layout/Columns.h"

#include <QString>

#include <chrono>

namespace fraig::ui {

/// Graphviz's time grows faster than linearly with the slots, which count the columns that nets pass through.
inline constexpr std::size_t mostGraphvizSlots = 4000;

/// The program that runs libgvc, which can abort and cannot be cancelled, in a process of its own.
struct Helper {
    QString program;
    std::chrono::milliseconds patience = std::chrono::seconds(10);

    /// FRAIG_LAYOUT_HELPER, or fraig-layout beside this program or in ../libexec/fraig-explorer.
    [[nodiscard]] static Helper find();
};

enum class HelperOutcome : std::uint8_t { Done, Missing, Crashed, TimedOut, BadAnswer };

/// Has Graphviz give each node its column, breaking loops where it sees fit. Otherwise as the next.
[[nodiscard]] HelperOutcome rankByGraphviz(const Wiring& wiring, Ranks& ranks, const Helper& helper,
                                           const std::function<void()>& waiting);

/// Has Graphviz order the columns and choose rough rows; they are left alone unless it is Done. Blocks, and calls
/// `waiting` every few milliseconds, which may throw to give up. The process is gone when this returns.
[[nodiscard]] HelperOutcome orderByGraphviz(Columns& columns, const Helper& helper,
                                            const std::function<void()>& waiting);

} // namespace fraig::ui
