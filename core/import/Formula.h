#pragma once

#include "core/netlist/Builder.h"
#include "core/netlist/Sources.h"

#include <functional>

namespace fraig::netlist {

/// Builds a function as Liberty and genlib write it. From the tightest: ! and a trailing ', then ^, then & * or a
/// blank, then | or +. Throws Error.
[[nodiscard]] Pin buildFormula(Builder& builder, std::string_view text,
                               const std::function<Pin(std::string_view name)>& pinNamed, const Sources& sources,
                               Place place);

} // namespace fraig::netlist
