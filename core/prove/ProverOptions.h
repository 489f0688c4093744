#pragma once

#include "core/prove/Settings.h"

namespace fraig {

/// The settings, and a switch for each shortcut. With all of them off, every pair that hashing leaves goes to MiniSat.
struct ProverOptions {
    Settings settings;
    /// Truth tables over a cut that both gates share.
    bool windows = true;
    /// Simulation of every pattern of a small support.
    bool exhaustive = true;
    /// Counter-examples found by justifying values backwards, without a solver.
    bool guidedPatterns = true;
};

} // namespace fraig
