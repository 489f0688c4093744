#pragma once

#include "core/aiger/AigerScanner.h"
#include "core/base/Progress.h"
#include "core/circuit/Frame.h"

namespace fraig {

/// A kind of port that the symbol table can name.
struct SymbolKind {
    Role role;
    char letter;
    std::string_view noun;

    /// How many the frame has.
    [[nodiscard]] std::size_t count(const Frame& frame) const {
        return role == Role::Justice ? frame.justiceEnds.size() : frame.count(role);
    }
};

/// In the order in which they are written.
inline constexpr std::array<SymbolKind, 7> symbolKinds = {{{Role::Input, 'i', "PI"},
                                                           {Role::Latch, 'l', "Latch"},
                                                           {Role::Output, 'o', "PO"},
                                                           {Role::Bad, 'b', "Bad state"},
                                                           {Role::Constraint, 'c', "Constraint"},
                                                           {Role::Justice, 'j', "Justice"},
                                                           {Role::Fairness, 'f', "Fairness"}}};

/// Reads all that follows the ANDs, the names and the comment, into a frame whose ports are counted.
void readSymbols(AigerScanner& scanner, Frame& frame, bool binary, Progress& progress);

} // namespace fraig
