#pragma once

#include "core/commands/Host.h"

namespace fraig {

/// "128-bit adder", "u_add (adder8)", "logic of output 223".
[[nodiscard]] std::string blockTitle(const structure::Cover& cover, structure::BlockId id);

/// The command that makes the group.
[[nodiscard]] std::string groupLine(const Circuit& circuit, const structure::Group& group);

} // namespace fraig
