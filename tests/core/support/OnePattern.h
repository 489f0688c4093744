#pragma once

#include "core/files/Open.h"
#include "core/passes/Fraig.h"
#include "core/passes/Simulate.h"

namespace fraig::test {

/// After the all-0 pattern alone, so that nearly every candidate is false and the prover has to sort them out.
inline FraigResult fraigAfterOnePattern(const CircuitPtr& circuit, const ProverOptions& options, Progress& progress) {
    const SimulationResult simulated =
        simulateFile(*circuit, {}, openBytes(std::string(circuit->inputs().size(), '0')), nullptr, progress);
    return runFraig(circuit, *simulated.simulation.candidates, options, progress);
}

inline FraigResult fraigAfterOnePattern(const CircuitPtr& circuit, const ProverOptions& options) {
    Progress progress;
    return fraigAfterOnePattern(circuit, options, progress);
}

} // namespace fraig::test
