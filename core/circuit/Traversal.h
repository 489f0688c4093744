#pragma once

#include "core/circuit/Circuit.h"

namespace fraig {

/// The roots and all that they depend on, undefined gates included, in post-order.
[[nodiscard]] std::vector<Gate> faninCone(const Circuit& circuit, std::span<const Gate> roots);

/// Every gate that exists, used or not, each after its fanins.
[[nodiscard]] std::vector<Gate> topologicalOrder(const Circuit& circuit);

/// By gate: the most ANDs on a path that ends there. An output has its driver's level.
[[nodiscard]] std::vector<std::uint32_t> levels(const Circuit& circuit);

/// By gate: whether it is an output or an output depends on it.
[[nodiscard]] std::vector<bool> reachable(const Circuit& circuit);

/// Gates with an undefined fanin, ascending.
[[nodiscard]] std::vector<Gate> floatingGates(const Circuit& circuit);

/// Inputs and ANDs that nothing reads, ascending.
[[nodiscard]] std::vector<Gate> unusedGates(const Circuit& circuit);

} // namespace fraig
