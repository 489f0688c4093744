#pragma once

#include "core/structure/Cover.h"

#include <functional>

namespace fraig::structure {

/// Turns an English pattern such as "%1-bit adder" into the reader's language, keeping its %1 and %2.
using Translate = std::function<std::string(const char* pattern)>;

/// What a block was in the circuit as it was read: "128-bit adder", "u_add", "sum = a + b", "recv_*".
[[nodiscard]] std::string titleOf(const Cover& cover, BlockId id, const Translate& translate);
/// What its title leaves out: an instance's module, a register's width, a unit's further signals. May be empty.
[[nodiscard]] std::string detailOf(const Cover& cover, BlockId id, const Translate& translate);

} // namespace fraig::structure
