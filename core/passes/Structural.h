#pragma once

#include "core/base/Progress.h"
#include "core/passes/PassResult.h"

// The passes that look only at how gates are connected. Each takes linear time.
namespace fraig {

/// Which rule decides an AND that trivialAnd() answers for.
[[nodiscard]] Reason trivialReason(Literal left, Literal right);

/// Removes the ANDs and undefined gates that no output reaches.
[[nodiscard]] PassResult sweep(const CircuitPtr& circuit, Progress& progress);

/// Applies x·1 = x, x·0 = 0, x·x = x and x·!x = 0 along the DFS list.
[[nodiscard]] PassResult optimize(const CircuitPtr& circuit, Progress& progress);

/// Merges ANDs that have the same two fanins. The first in the DFS list is kept.
[[nodiscard]] PassResult strash(const CircuitPtr& circuit, Progress& progress);

} // namespace fraig
