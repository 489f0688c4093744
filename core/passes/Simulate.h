#pragma once

#include "core/base/Error.h"
#include "core/files/SafeFile.h"
#include "core/files/Source.h"
#include "core/prove/Settings.h"
#include "core/sim/Simulation.h"

namespace fraig {

struct SimulationResult {
    /// Unchanged if no pattern counted.
    Simulation simulation;
    std::uint64_t patternCount = 0;
    /// The bad pattern that stopped the run.
    std::optional<Error> fault;
};

// Both refine the groups of `before`. If there is a log, it gets a line "<inputs> <outputs>" for each pattern.

[[nodiscard]] SimulationResult simulateRandom(const Circuit& circuit, const Simulation& before,
                                              const Settings& settings, SafeFile* log, Progress& progress);

/// The last patterns are padded with all-0 ones to a multiple of 64. A bad pattern voids its 64-block and all after it.
[[nodiscard]] SimulationResult simulateFile(const Circuit& circuit, const Simulation& before, SourcePtr patterns,
                                            SafeFile* log, Progress& progress);

} // namespace fraig
