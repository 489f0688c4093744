#pragma once

#include "core/netlist/Builder.h"

#include <functional>

namespace fraig::netlist {

/// How a reader shows the pins of one cell.
struct PrimitivePins {
    /// The one bit on the port of this name. Throws Error if there is none.
    std::function<Pin(std::string_view port)> pin;
    std::function<Reset(Net output)> resetOf;
};

/// Adds one of Yosys's single-bit cells, such as $_AND_ or $_SDFFE_PN0P_. False if the type is none of them.
[[nodiscard]] bool addPrimitive(Builder& builder, std::string_view type, const PrimitivePins& pins);

} // namespace fraig::netlist
