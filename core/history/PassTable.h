#pragma once

#include "core/history/Order.h"
#include "core/restructure/Restructure.h"

namespace fraig {

/// All that the commands, the order rules and the window need to know of a pass.
struct Pass {
    StepKind kind = StepKind::Sweep;
    /// Of its action and its icon.
    const char* name = "";
    /// As in the command table. The pass takes -Zero and -Levels if its arguments name them.
    std::string_view command;
    std::string_view arguments;
    std::string_view summary;
    OrderRule rule = OrderRule::Free;
    /// Starts the line that each change prints.
    std::string_view verb = {};
    /// Null for the two that work on a simulation, and have commands of their own.
    PassResult (*run)(const CircuitPtr&, const PassOptions&, Progress&) = nullptr;
    /// It makes gates, which none of the course's passes does.
    bool restructures = false;
};

/// In the order of StepKind.
[[nodiscard]] std::span<const Pass> passTable();
/// Not for a read or a miter.
[[nodiscard]] const Pass& passOf(StepKind kind);
/// The line that runs it. For simulate, the patterns are random.
[[nodiscard]] std::string passLine(StepKind kind, const PassOptions& options = {});

} // namespace fraig
