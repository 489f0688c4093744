#pragma once

#include "core/explain/Evidence.h"

namespace fraig::explain {

/// One run of a SAT solver on a piece of evidence. All literals are the circuit's.
struct Proof {
    struct Stated {
        enum class Source : std::uint8_t { Gate, Zero, Difference, Learnt };

        Clause literals;
        Source source = Source::Gate;
        /// The gate that it describes, or for a learnt clause its number from 1.
        std::uint32_t of = 0;
    };

    /// The question, then what was learnt. An event refers to these.
    std::vector<Stated> clauses;
    std::size_t givenCount = 0;
    std::vector<Cdcl::Event> events;
    std::size_t conflicts = 0;
    /// The events end in a conflict that no decision caused. Otherwise the run was cut short.
    bool complete = false;

    /// The events worth showing: all of a short proof, and of a long one its first conflicts and its last.
    [[nodiscard]] std::vector<std::size_t> shownEvents() const;
    /// The literals that are true after an event.
    [[nodiscard]] std::vector<Literal> trueAfter(std::size_t event) const;
};

/// The clauses that say that the evidence's gates are ANDs, and that its two signals differ.
[[nodiscard]] std::vector<Proof::Stated> questionOf(const Evidence& evidence);

/// Throws Cancelled.
[[nodiscard]] Proof prove(const Evidence& evidence, const Progress& progress);

} // namespace fraig::explain
