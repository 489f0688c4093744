#pragma once

#include "core/circuit/Circuit.h"

namespace fraig {

enum class Verdict : std::uint8_t { Equal, Different, Undecided };

/// The answers for a list of pairs of signals.
struct Verdicts {
    struct Entry {
        Verdict verdict = Verdict::Undecided;
        /// For a difference: which of `patterns` shows it.
        std::uint32_t pattern = 0;
    };
    std::vector<Entry> entries;
    /// Counter-examples, each confirmed by simulation.
    std::vector<Pattern> patterns;

    /// Different if any pair is, otherwise undecided if any is, otherwise equal.
    [[nodiscard]] Verdict overall() const;
    /// The first entry with this verdict.
    [[nodiscard]] std::optional<std::size_t> first(Verdict verdict) const;
    [[nodiscard]] std::size_t count(Verdict verdict) const;
};

struct SignalPair {
    Literal left;
    Literal right;
};

/// The answer to CIRPROve.
struct SignalComparison {
    CircuitPtr circuit;
    std::vector<SignalPair> pairs;
    /// One entry for each pair. Patterns are in the circuit's input order.
    Verdicts verdicts;
    /// For each pair: it differs on every pattern.
    std::vector<bool> opposite;
};

enum class Pairing : std::uint8_t { ByName, ByPosition };

/// The answer to CIRCec.
struct CircuitComparison {
    CircuitPtr first;
    CircuitPtr second;
    Pairing pairing = Pairing::ByPosition;
    /// One entry for each of the first circuit's outputs, which are also the miter's. Patterns are in the first
    /// circuit's input order, which is also the miter's.
    Verdicts verdicts;
};

} // namespace fraig
