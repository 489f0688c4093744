#pragma once

#include "core/check/Pairing.h"

namespace fraig {

/// Pairs latches by any name that both circuits have for them: another wire on the output, or the flip-flop's instance,
/// with r_reg[0] for r[0]. Only those that `isOpen` marks take part; each is counted among its circuit's latches.
[[nodiscard]] std::vector<PortPairing::Pair> pairByAliases(const Circuit& first, const Circuit& second,
                                                           std::array<std::vector<bool>, 2> isOpen);

} // namespace fraig
