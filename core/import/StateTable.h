#pragma once

#include "core/netlist/Builder.h"

namespace fraig::netlist {

/// The latch that a Liberty state table of one node describes, as in a clock gate. None if the table goes by edges or
/// by the node's own value, or has too many inputs.
[[nodiscard]] std::optional<RegisterForm> latchOfStateTable(Builder& builder, std::string_view table,
                                                            std::span<const Pin> inputs);

} // namespace fraig::netlist
