#pragma once

#include "core/import/yosys/Rtlil.h"

namespace fraig::rtlil {

/// Marks a process that is left for Yosys's proc_arst.
inline constexpr std::string_view unresolvedMark = "\\fraig_unresolved";

/// Tells the asynchronous resets of each process from its clock, in linear time. With `ranksResets`, a register that
/// has several resets is also built here; without it, only where one of them leaves a register as it is.
void resolveResets(Module& module, bool ranksResets);

} // namespace fraig::rtlil
