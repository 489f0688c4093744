#pragma once

#include "ui/layout/Sketch.h"
#include "ui/layout/Strands.h"

namespace fraig::ui {

// The shape and the words of each kind of symbol, before it has pins.

[[nodiscard]] Part partOfBlock(const structure::Cover& cover, structure::BlockId id, Grain grain);
[[nodiscard]] Part partOfCell(const structure::Cover& cover, structure::CellIndex index);
[[nodiscard]] Part partOfGate(const Circuit& circuit, Gate gate);
/// For strands that come in, or for outputs or strands that leave.
[[nodiscard]] Part partOfFlag(const Strands& names, Shape shape, const Bus& bus, std::uint32_t instance);

/// What all conditions of a multiplexer begin with, such as "busy && ". It is written once, above the rows.
[[nodiscard]] std::string sharedCondition(const Operator& choice);
/// What is written inside an operator at one of its pins.
[[nodiscard]] QString roleOf(const Operator& written, const OperatorPin& pin, std::string_view shared = {});
/// A condition in at most so many characters. Whole terms go first, from the middle outwards.
[[nodiscard]] QString shortCondition(const QString& condition, qsizetype most);

/// Gathers strands into at most about `most` flags: by word, then by the start of their names, and then by `keyOf`,
/// which tells what each is wired to. At the grain of bits, each has its own.
[[nodiscard]] std::vector<std::vector<Strand>> gatherFlags(const Strands& names, std::span<const Strand> strands,
                                                           std::uint32_t instance, Grain grain,
                                                           const std::function<std::uint64_t(Strand)>& keyOf);

} // namespace fraig::ui
