#pragma once

#include "core/formulas/Cone.h"
#include "core/prove/Settings.h"

namespace fraig::formulas {

/// How hard one word is tried.
struct Thoroughness {
    /// Words and single bits that it may depend on.
    std::size_t operands = 0;
    /// Guesses that may be refuted before it is given up.
    std::size_t rounds = 0;
    /// That a guess is simulated on before it goes to the checker. A multiple of 4,096.
    std::size_t patterns = 0;
    /// The ANDs of the largest miter that goes to the checker.
    std::size_t largestProof = 0;
    /// The same for products and quotients of more inputs than `enumerableInputs`, which it seldom decides.
    std::size_t largestHardProof = 0;
    std::size_t enumerableInputs = 0;
    /// Proofs that may still get the full effort once a quick try has failed. Each one counts it down.
    std::size_t longProofs = 0;
    Settings settings;
};

struct Finding {
    Term term;
    bool proved = false;
    bool exceptZeroDivisor = false;
};

/// A formula for the cone's bits from `skipped` up that no simulation or proof has refuted. Throws OutOfWork.
[[nodiscard]] std::optional<Finding> tryCone(const Cone& cone, std::size_t skipped, Thoroughness& thoroughness,
                                             Budget& budget, Progress& proofProgress);

} // namespace fraig::formulas
