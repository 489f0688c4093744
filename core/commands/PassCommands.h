#pragma once

#include "core/commands/Context.h"
#include "core/history/PassTable.h"

namespace fraig::command {

enum class Report : std::uint8_t { Changes, Nothing };

/// Adds a step. A simulation takes random patterns. Throws Error if the order rules forbid the pass.
void runPass(Context& context, StepKind kind, const PassOptions& options, Report report);

} // namespace fraig::command
