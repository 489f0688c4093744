#pragma once

#include "core/base/Progress.h"
#include "core/check/Miter.h"
#include "core/check/Verdicts.h"
#include "core/prove/ProverOptions.h"

#include <functional>

namespace fraig {

/// What a check does once it has found a difference.
struct OnDifference {
    /// The outputs that are not settled by then stay undecided.
    bool stopsAtFirst = false;
    /// Called once, unless the check ends there anyway. From then on, cancelling only ends the check early.
    std::function<void(const Verdicts&)> tell = nullptr;
};

/// For each output, "equal" if it is always 0.
[[nodiscard]] Verdicts checkMiter(const Circuit& miter, const ProverOptions& options, Progress& progress,
                                  const OnDifference& onDifference = {});

/// Checks each pair of outputs.
[[nodiscard]] CircuitComparison compareCircuits(const CircuitPtr& first, const CircuitPtr& second,
                                                const PortPairing& ports, const ProverOptions& options,
                                                Progress& progress, const OnDifference& onDifference = {});

/// Checks each pair of signals of one circuit. Any gate that exists will do, used or not.
[[nodiscard]] SignalComparison compareSignals(const CircuitPtr& circuit, std::vector<SignalPair> pairs,
                                              const ProverOptions& options, Progress& progress);

} // namespace fraig
