#pragma once

#include "core/check/Pairing.h"

namespace fraig {

struct MiterParts {
    CircuitPtr circuit;
    /// For each side, by input or gate of its DFS list: what stands for it.
    std::array<std::vector<Literal>, 2> copies;
};

/// What buildMiter() returns, and where the two circuits are in it.
[[nodiscard]] MiterParts joinCircuits(const Circuit& first, const Circuit& second, const PortPairing& ports);

/// Both circuits over shared inputs, with one XOR for each pair of outputs. Ports have the first circuit's order and
/// names; latches and properties become plain inputs and outputs.
[[nodiscard]] CircuitPtr buildMiter(const Circuit& first, const Circuit& second, const PortPairing& ports);

/// The same, and an imported circuit keeps its names and sources, within the instance "first" or "second".
[[nodiscard]] CircuitPtr buildNamedMiter(const Circuit& first, const Circuit& second, const PortPairing& ports);

} // namespace fraig
