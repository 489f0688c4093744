#pragma once

#include "core/base/Progress.h"
#include "core/passes/PassResult.h"

// The passes that make gates. Each replaces a gate only by logic that computes the same for every input pattern, with
// undefined gates as further inputs, so an ID or a name never comes to mean another function. Each also drops unused,
// trivial and twin gates, and takes about linear time. None depends on the seed, the effort or the threads.
namespace fraig {

struct PassOptions {
    /// Also make changes that save no gate, which may open the way for some that do.
    bool zero = false;
    /// Make no change that would deepen the circuit.
    bool keepsLevels = false;
};

/// Rebuilds each wide AND so that its latest operands pass through the fewest gates. Adds neither levels nor gates.
[[nodiscard]] PassResult balance(const CircuitPtr& circuit, Progress& progress);

/// Replaces the logic between a gate and a small cut by a smaller form. Adds no gates.
[[nodiscard]] PassResult rewrite(const CircuitPtr& circuit, const PassOptions& options, Progress& progress);

/// Expresses a gate through others nearby, with up to three new ones. Adds no gates.
[[nodiscard]] PassResult resubstitute(const CircuitPtr& circuit, const PassOptions& options, Progress& progress);

} // namespace fraig
