#pragma once

#include "core/import/verilog/Outline.h"

namespace fraig::netlist {

/// 23 for Yosys 0.23, and 1002 for a Yosys 1.2.
using YosysVersion = std::uint32_t;

/// Something that Yosys would misread, and that cannot be corrected.
struct Refusal {
    /// It counts only if the design uses this module. Empty outside modules.
    std::string_view module;
    Place place;
    std::string fault;
    std::string remedy;
};

/// Rewrites what this version of Yosys's own reader would silently misread in the module, and returns what it cannot.
[[nodiscard]] std::vector<Refusal> applyGuards(TokenList& tokens, const Outline& outline, const ModuleText& module,
                                               YosysVersion version);

/// For a name with a dot that Yosys declared by itself, as an undriven bit: where the module refers to it through a
/// path. None if it is written as one escaped name, or is a member of an interface, which Yosys resolves later.
[[nodiscard]] std::optional<Place> findLostReference(const TokenList& tokens, const Outline& outline,
                                                     const ModuleText& module, std::string_view name);

class Site;

// The guards, for the table in Guards.cpp.
namespace guard {
void fillsWithOnes(const Site& site);
void signedSlices(const Site& site);
void slicesBelowZero(const Site& site);
void constantLabels(const Site& site);
void slicesOfWords(const Site& site);
void wordsWithOddRanges(const Site& site);
void arrayIndexes(const Site& site);
void writtenIndexes(const Site& site);
void constantArguments(const Site& site);
void parameterValues(const Site& site);
void selectsInFunctions(const Site& site);
void sizeCasts(const Site& site);
void lostSigns(const Site& site);
void negativeBases(const Site& site);
void arraysOfStructs(const Site& site);
void arraysOfTypedefs(const Site& site);
void rangesInStructs(const Site& site);

void invertingTriStates(const Site& site);
void inoutArguments(const Site& site);
void mixedAssignments(const Site& site);
void overriddenAssignments(const Site& site);
void indexedConcatenations(const Site& site);
void defaultsWithoutColon(const Site& site);
void wildcardsOnConstants(const Site& site);
void wildcardsInFunctions(const Site& site);
void callsAsSelectors(const Site& site);
void sideEffects(const Site& site);
void wildcardParameters(const Site& site);
void loopVariables(const Site& site);
void loopSigns(const Site& site);
void doubleOverrides(const Site& site);
} // namespace guard

} // namespace fraig::netlist
