#pragma once

#include "core/import/yosys/WordNets.h"
#include "core/netlist/Module.h"

namespace fraig::rtlil {

/// The type of a cell that only looks on, so that we learn which gates carry the nets that have no name.
inline constexpr std::string_view watchType = "\\fraig_watch";

/// A module that is only gates and flip-flops of one bit has no operators to show.
[[nodiscard]] bool isNetlist(const Module& module);

/// The operators of a module whose resets are resolved. It adds the cell that watches their nets.
[[nodiscard]] netlist::WordLevel findOperators(Module& module, const netlist::Quotes& quotes,
                                               const netlist::StagedNames& names);

} // namespace fraig::rtlil
