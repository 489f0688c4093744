#pragma once

#include "core/history/History.h"

namespace fraig {

/// What became of a gate.
struct Fate {
    struct Event {
        std::size_t step = 0;
        /// Among the step's rows.
        std::size_t row = 0;
        Change change;
    };
    /// Its making, if a pass made it, and each time that it was rewired.
    std::vector<Event> origins;
    /// The gate's removal, then its replacement's, and so on. Empty if the gate is still there.
    std::vector<Event> events;
    /// What stands for the gate after the last step looked at; none if the chain ends in a gate that was dropped.
    std::optional<Literal> standIn;
};

/// Follows a gate from the read that step `last` descends from, up to and including that step.
[[nodiscard]] Fate fateOf(const History& history, Gate gate, std::size_t last);

} // namespace fraig
