#pragma once

#include "core/history/Step.h"

namespace fraig {

/// Why a row of a step is right: "same fanins as 6", "5 gates -> 3 over a, b, 17". `circuit` is any of the same read.
[[nodiscard]] std::string reasonText(const Circuit& circuit, const Step& step, std::size_t row);
/// "12 ANDs and 5 levels before, 9 and 4 after."
[[nodiscard]] std::string sizeChangeText(CircuitSize before, CircuitSize after);

} // namespace fraig
