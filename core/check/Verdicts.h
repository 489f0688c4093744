#pragma once

#include "core/check/Pairing.h"

namespace fraig {

enum class Verdict : std::uint8_t { Equal, Different, Undecided };

/// The first pair that an undecided check needed, and could neither prove nor refute.
struct Stuck {
    /// In the miter; for a check of signals, in their circuit.
    std::array<Literal, 2> signalPair;
    /// "gate 12 of the first circuit".
    std::array<std::string, 2> labels;
    /// Both signals over the inputs that they depend on, with all merges so far. Its one output is 1 where they differ.
    CircuitPtr question;
};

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
    std::optional<Stuck> stuck = std::nullopt;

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

/// A difference between two designs that no output's logic shows, or a reason why none can be ruled out.
struct Discrepancy {
    Verdict verdict = Verdict::Different;
    /// It starts with its kind: "Clock: ", "Box: ", "Float: " or "Outputs: ".
    std::string sentence;
};

/// The answer to CIRCec.
struct CircuitComparison {
    CircuitPtr first;
    CircuitPtr second;
    PortPairing ports;
    /// One entry for each pair of outputs, which are also the miter's outputs. Patterns are the miter's.
    Verdicts verdicts;
    /// What the verdict does not cover.
    std::vector<std::string> cautions = {};
    /// A difference was found, and the outputs that are undecided are still being worked on.
    bool settling = false;
    std::vector<Discrepancy> discrepancies = {};

    /// Of the outputs and the discrepancies together.
    [[nodiscard]] Verdict overall() const;
};

} // namespace fraig
