#pragma once

#include "core/circuit/Frame.h"

// What an import approximated is kept in the circuit's comment, so that it is saved with the circuit and is still known
// when that file is compared.
namespace fraig {

/// Each caveat is one line.
[[nodiscard]] std::string caveatComment(std::span<const std::string> caveats);
[[nodiscard]] std::vector<std::string> caveatsOf(const Frame& frame);

} // namespace fraig
