#pragma once

#include "core/aiger/AigerScanner.h"
#include "core/base/Progress.h"
#include "core/circuit/Circuit.h"

namespace fraig {

/// A file's sections as they were parsed. Its literals still hold AIGER variables, not gates.
struct AigerSections {
    /// Where a variable is defined, or an output given.
    struct Entry {
        Literal literal;
        std::uint32_t line = 0;
    };

    /// All but the numbering, the lines and the inputs.
    Frame frame;
    /// ASCII only: the inputs, then the latches, then the ANDs.
    std::vector<Entry> definitions;
    std::vector<Fanins> ands;
    /// In the circuit's order.
    std::vector<Entry> outputs;
};

/// Numbers the gates and connects them. Throws Error if a variable is defined twice or the ANDs form a cycle.
[[nodiscard]] CircuitPtr linkAiger(AigerSections sections, const AigerScanner& scanner, Progress& progress);

/// Throws Error if a variable is defined twice. The sections may be incomplete.
void checkDefinitions(const AigerSections& sections, const AigerScanner& scanner);

} // namespace fraig
