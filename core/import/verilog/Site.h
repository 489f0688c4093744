#pragma once

#include "core/import/verilog/Guards.h"

namespace fraig::netlist {

/// A declared name where it is used, with the insides of the brackets that follow it.
struct Reference {
    TokenAt at = 0;
    const Declaration* declared = nullptr;
    std::vector<TokenSpan> selects;
    TokenAt end = 0;
};

/// A for loop. Its variable is a constant within it, since Yosys unrolls it.
struct Loop {
    TokenAt variable = 0;
    TokenSpan start;
    TokenSpan step;
    /// Null for a generate loop.
    const Statement* statement = nullptr;
};

/// One module as a guard sees it.
class Site {
public:
    Site(TokenList& list, const Outline& whole, const ModuleText& own, std::vector<Refusal>& refusals);

    /// Null if the token is no name, a member's name, or declared nowhere that we look.
    [[nodiscard]] const Declaration* declarationAt(TokenAt at) const;
    /// None at the declaration itself.
    [[nodiscard]] std::optional<Reference> referenceAt(TokenAt at) const;
    /// The module's. For the globals, all that are in no module.
    [[nodiscard]] const std::vector<TokenAt>& ownTokens() const { return m_ownTokens; }
    /// The references that have selects.
    [[nodiscard]] const std::vector<Reference>& selections() const { return m_selections; }
    [[nodiscard]] std::span<const Reference> selectionsIn(TokenSpan span) const;
    /// What an assignment assigns: one thing, or the parts of a concatenation.
    [[nodiscard]] std::vector<Reference> targetsOf(const Statement& assignment) const;
    /// The insides of the brackets of each call of a function or task.
    [[nodiscard]] std::vector<TokenSpan> callsOf(const Procedure& routine) const;

    [[nodiscard]] bool isConstant(TokenSpan span) const;
    /// It holds a signed name or number, or a minus.
    [[nodiscard]] bool mayBeSigned(TokenSpan span) const;
    /// Its value may change with the width that it is worked out in, as that of a sum does.
    [[nodiscard]] bool dependsOnWidth(TokenSpan span) const;
    /// Whether an operand or operator of the expression itself, outside selects, braces and calls, passes the test.
    template <typename Test>
    [[nodiscard]] bool anyTerm(TokenSpan span, const Test& test) const {
        for (TokenAt at = span.first; at < span.end;) {
            if (test(at))
                return true;
            const bool groups =
                tokens[at].is("(") && (at == span.first || tokens[at - 1].kind == VerilogToken::Kind::Symbol);
            at = groups ? at + 1 : std::max(at + 1, tokens.after(at));
        }
        return false;
    }

    /// The two sides of `7:0`; the second is empty if there is no colon.
    [[nodiscard]] std::pair<TokenSpan, TokenSpan> boundsOf(TokenSpan range) const;
    [[nodiscard]] bool isZero(TokenSpan span) const { return span.end == span.first + 1 && tokens[span.first].is("0"); }
    /// An expression for the number of bits in `7:0` or `i +: 8`, or nothing for a single index.
    [[nodiscard]] std::string widthOf(TokenSpan range) const;

    template <typename Visit>
    void forEachStatement(const Visit& visit) const {
        for (const Procedure& procedure : module.procedures)
            procedure.body.forEach([&](const Statement& statement) { visit(procedure, statement); });
    }
    /// The fault is worded to follow "Yosys misreads". It does not count within a function or task that nothing calls.
    void refuse(TokenAt at, std::string fault, std::string remedy) const;

    TokenList& tokens;
    const Outline& outline;
    const ModuleText& module;
    std::vector<Loop> loops;

private:
    [[nodiscard]] const Procedure* procedureAt(TokenAt at) const;
    void addLoop(TokenSpan head, const Statement* statement);

    std::vector<Refusal>& m_refusals;
    std::vector<TokenAt> m_ownTokens;
    std::vector<Reference> m_selections;
};

} // namespace fraig::netlist
