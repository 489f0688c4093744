#pragma once

#include "core/circuit/Evaluate.h"
#include "core/history/Fate.h"

namespace fraig::ui {

/// What the inspector says of one gate and cannot look up at once.
struct GateFacts {
    History history;
    /// The circuit that the facts are about: the one shown or, if the gate is gone, the last one kept that had it.
    CircuitPtr circuit;
    Gate gate = 0;
    /// It is not in the circuit shown.
    bool gone = false;

    /// The first of its names in an imported design.
    std::vector<NamedBit> names;
    std::uint32_t level = 0;
    bool reachesOutput = false;
    /// The first readers; an entry is inverted if its pin is.
    std::vector<Literal> fanouts;
    std::size_t fanoutCount = 0;
    std::optional<TruthTable> truthTable;
    /// Up to the last step that descends from the same read, undone steps included.
    Fate fate;
    /// Merges of its fanins in the step that merged it. Without them, its reason may not match the drawing.
    std::vector<Change> faninMerges;
    /// What stands for it in the current step.
    std::optional<Literal> standIn;
    /// The first gates that were merged into it, up to the current step; inverted if they were its opposite.
    std::vector<Literal> absorbed;
    std::size_t absorbedCount = 0;

    /// No list holds more.
    static constexpr std::size_t mostListed = 48;
};

/// Linear in the circuit and the changes.
[[nodiscard]] GateFacts gatherFacts(const History& history, const CircuitPtr& drawn, Gate gate);

} // namespace fraig::ui
