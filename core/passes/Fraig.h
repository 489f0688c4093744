#pragma once

#include "core/base/Progress.h"
#include "core/passes/PassResult.h"
#include "core/prove/ProverOptions.h"
#include "core/sim/FecGroups.h"

namespace fraig {

struct FraigResult {
    PassResult pass;
    FraigReport report;
};

/// Proves or refutes the candidates, and merges each proved gate into the first of its equals in the DFS list; for
/// a binary file, in the file's order instead if that leaves fewer gates in use.
[[nodiscard]] FraigResult runFraig(const CircuitPtr& circuit, const FecGroups& candidates, const ProverOptions& options,
                                   Progress& progress);

} // namespace fraig
