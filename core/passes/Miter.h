#pragma once

#include "core/passes/Verdicts.h"

namespace fraig {

/// Which port of a second circuit goes with each port of a first.
struct PortPairing {
    Pairing pairing = Pairing::ByPosition;
    /// By position in the first circuit: the position in the second.
    std::vector<std::uint32_t> inputs;
    std::vector<std::uint32_t> outputs;
};

/// Without a wish, pairs by name if both circuits have the same set of distinct names. Throws an Error that lists what
/// differs if the counts do not match, or the names do not and were asked for.
[[nodiscard]] PortPairing pairPorts(const Circuit& first, const Circuit& second, std::optional<Pairing> wish);

/// Both circuits over shared inputs, with one XOR for each pair of outputs. Ports have the first circuit's order and
/// names; latches and properties become plain inputs and outputs.
[[nodiscard]] CircuitPtr buildMiter(const Circuit& first, const Circuit& second, const PortPairing& ports);

} // namespace fraig
