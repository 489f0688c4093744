#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Circuit.h"
#include "core/prove/Settings.h"

// Finds what a word computes from its simulated values, whatever its gates look like.
namespace fraig::formulas {

struct WordFormula {
    /// "sum".
    std::string word;
    bool isNextState = false;
    /// Its output or next-state gates, the lowest bit first. Empty for an inner wire.
    std::vector<Gate> ports;
    /// "a + b": Verilog over ports and registers, which gives the word when it is assigned to it.
    std::string expression;
    /// The outermost operator: "+", "/", "?:", "{}". Empty for a name or a number.
    std::string symbol;
    bool proved = false;
    /// How many it was simulated on.
    std::uint64_t patterns = 0;
    /// Nothing is claimed for the patterns on which it divides by zero.
    bool exceptZeroDivisor = false;
};

/// For the drawing: each output word and next state, under one small total budget of work. It leaves out constants,
/// copies and inverses, bits that are made of single bits, and formulas that are too long for a title.
[[nodiscard]] std::vector<WordFormula> surveyFormulas(const CircuitPtr& circuit, const Progress& progress);

struct FormulaReport {
    std::vector<WordFormula> formulas;
    /// The words for which none was found, and those that were not tried because the work ran out.
    std::vector<std::string> unexplained;
    std::vector<std::string> untried;
};

/// The circuit's own design or, if nothing in it has a name, the words i, l and o of its inputs, latches and outputs.
[[nodiscard]] std::shared_ptr<const Design> wordsOf(const CircuitPtr& circuit);

/// For one slice of `words`, or else for each output word and next state. A register stands for its next state.
[[nodiscard]] FormulaReport findFormulas(const Circuit& circuit, const Design& words, std::optional<Slice> only,
                                         const Settings& settings, Progress& progress);

} // namespace fraig::formulas
