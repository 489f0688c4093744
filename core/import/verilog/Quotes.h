#pragma once

#include "core/import/verilog/Outline.h"

#include <map>

namespace fraig::netlist {

struct Quote {
    /// On one line, with macros expanded. Empty if it was not found.
    std::string text;
    /// In the file as its author has it.
    SourceSpan span;
};

/// Finds the text behind the places that Yosys gives. It only ever says how something is spelled, never what it does.
class Quotes {
public:
    /// An if or a case.
    struct Decision {
        TokenAt keyword = 0;
        TokenSpan head;
        /// An if has the statements for true and for false, of which either may be null. A case's default comes last.
        std::vector<const Statement*> arms;
        bool isCase = false;
    };

    Quotes(const TokenList& tokens, const Outline& outline, const Sources& sources);

    /// A correction or a macro may have moved the columns. Then there is no text, and the span is of whole lines.
    [[nodiscard]] Quote expressionAt(const SourceSpan& span) const;
    [[nodiscard]] Quote quote(TokenSpan span) const;
    [[nodiscard]] std::vector<std::string> labelsOf(const Statement& arm) const;
    [[nodiscard]] const Decision* decisionAt(const SourceSpan& span) const;
    /// The body of the always block that starts there.
    [[nodiscard]] const Statement* procedureAt(const SourceSpan& span) const;
    /// Those of the body that assign the signal, outside any further if or case.
    [[nodiscard]] std::vector<const Statement*> assignmentsTo(std::string_view name, const Statement& body) const;

private:
    void addDecisions(const Statement& statement);
    [[nodiscard]] std::uint32_t columnOf(TokenAt at) const;
    /// The same in the author's file, or 0.
    [[nodiscard]] std::uint32_t writtenColumnOf(TokenAt at) const;
    [[nodiscard]] std::optional<TokenAt> tokenOn(Place place, std::uint32_t column, bool byItsEnd) const;

    const TokenList& m_tokens;
    const Sources& m_sources;
    std::map<Place, TokenAt> m_firstOnLine;
    std::multimap<Place, Decision> m_decisions;
    std::map<Place, const Statement*> m_procedures;
    /// By file, split when first wanted.
    mutable std::map<std::uint32_t, std::vector<std::string_view>> m_lines;
};

} // namespace fraig::netlist
