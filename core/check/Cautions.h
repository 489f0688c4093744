#pragma once

#include "core/check/Pairing.h"

namespace fraig {

/// All that a verdict on the two circuits' logic does not cover, a sentence each: what their imports approximated, what
/// the pairing guessed, and differences in reset values and justice properties.
[[nodiscard]] std::vector<std::string> cautionsFor(const Circuit& first, const Circuit& second,
                                                   const PortPairing& ports);

} // namespace fraig
