#pragma once

#include "core/base/Progress.h"
#include "ui/layout/Members.h"
#include "ui/layout/Sketch.h"

#include <functional>

namespace fraig::ui {

/// What a part reads through one of its terminals.
struct PartRead {
    Strands::Terminal terminal;
    /// For a pin of a cell or a gate, what it wants.
    std::optional<Literal> literal = std::nullopt;
};

struct PinContext {
    /// The part that drives a strand, or noNode, and which of its outputs the strand is in.
    using SourceOf = std::function<std::pair<std::uint32_t, std::uint32_t>(Strand)>;

    const Diagram& diagram;
    const Strands& strands;
    const Members& members;
    SourceOf sourceOf;
};

/// Gives parts that have their outputs their input pins: one for each output that they take from, and a label for
/// anything else. `reads` is by part.
void addPins(const PinContext& context, std::span<Part> parts, std::vector<std::vector<PartRead>> reads,
             const Progress& progress);

/// For an instance, the name of the port that carries the strands. Otherwise empty.
[[nodiscard]] QString roleInside(const Diagram& diagram, const Strands& names, const Part& part,
                                 std::span<const Strand> strands);

} // namespace fraig::ui
