#include "core/import/verilog/Site.h"

#include <fmt/core.h>

namespace fraig::netlist {

Site::Site(TokenList& list, const Outline& whole, const ModuleText& own, std::vector<Refusal>& refusals)
    : tokens(list), outline(whole), module(own), m_refusals(refusals) {
    auto inner = module.kind == ModuleText::Kind::Globals ? outline.modules.begin() : outline.modules.end();
    for (TokenAt at = module.span.first; at < module.span.end;) {
        if (inner != outline.modules.end() && at == inner->span.first) {
            at = inner++->span.end;
            continue;
        }
        if (std::optional<Reference> reference = tokens[at + 1].is("[") ? referenceAt(at) : std::nullopt)
            m_selections.push_back(std::move(*reference));
        m_ownTokens.push_back(at++);
    }
    for (const TokenSpan head : module.loops)
        addLoop(head, nullptr);
    forEachStatement([&](const Procedure&, const Statement& statement) {
        if (statement.kind == Statement::Kind::For)
            addLoop(statement.head, &statement);
    });
}

void Site::addLoop(TokenSpan head, const Statement* statement) {
    const TokenAt startEnd = tokens.find(head, {";"});
    const TokenAt sign = tokens.find({head.first, startEnd}, {"="});
    const TokenAt stepSign = tokens.find({tokens.find({startEnd + 1, head.end}, {";"}), head.end}, {"="});
    if (sign < startEnd)
        loops.push_back({sign - 1, {sign + 1, startEnd}, {stepSign + 1, head.end}, statement});
}

const Procedure* Site::procedureAt(TokenAt at) const {
    const auto found = std::ranges::upper_bound(module.procedures, at, {},
                                                [](const Procedure& procedure) { return procedure.body.span.end; });
    return found != module.procedures.end() && found->body.span.holds(at) ? &*found : nullptr;
}

const Declaration* Site::declarationAt(TokenAt at) const {
    if (tokens[at].kind != VerilogToken::Kind::Name || tokens[at - 1].is("."))
        return nullptr;
    const Procedure* const procedure = procedureAt(at);
    for (const NameScope* const scope :
         {procedure != nullptr ? &procedure->locals : &module.names, &module.names, &outline.globals.names}) {
        if (const auto found = scope->byName.find(tokens[at].content()); found != scope->byName.end())
            return &found->second;
    }
    return nullptr;
}

std::optional<Reference> Site::referenceAt(TokenAt at) const {
    Reference reference{at, declarationAt(at), {}, at + 1};
    if (reference.declared == nullptr || reference.declared->at == at)
        return std::nullopt;
    for (; tokens[reference.end].is("["); reference.end = tokens.after(reference.end))
        reference.selects.push_back(tokens.inside(reference.end));
    return reference;
}

std::span<const Reference> Site::selectionsIn(TokenSpan span) const {
    return {std::ranges::lower_bound(m_selections, span.first, {}, &Reference::at),
            std::ranges::lower_bound(m_selections, span.end, {}, &Reference::at)};
}

std::vector<Reference> Site::targetsOf(const Statement& assignment) const {
    std::vector<Reference> targets;
    const TokenSpan head = assignment.assigns() ? assignment.head : TokenSpan();
    for (TokenAt at = head.first; at < head.end; at = tokens[at].is("[") ? tokens.after(at) : at + 1) {
        if (std::optional<Reference> reference = referenceAt(at))
            targets.push_back(std::move(*reference));
    }
    return targets;
}

std::vector<TokenSpan> Site::callsOf(const Procedure& routine) const {
    std::vector<TokenSpan> calls;
    for (TokenAt at = module.span.first; at < module.span.end && !routine.name.empty(); ++at) {
        if (tokens[at].content() == routine.name && !routine.body.span.holds(at) && !tokens[at - 1].is(":"))
            calls.push_back(tokens[at + 1].is("(") ? tokens.inside(at + 1) : TokenSpan());
    }
    return calls;
}

bool Site::isConstant(TokenSpan span) const {
    for (TokenAt at = span.first; at < span.end; ++at) {
        const Declaration* const declared = declarationAt(at);
        if (declared != nullptr && !declared->isConstant && std::ranges::none_of(loops, [&](const Loop& loop) {
                return loop.statement != nullptr && loop.statement->span.holds(at) &&
                       tokens[loop.variable].is(tokens[at].text);
            }))
            return false;
    }
    return true;
}

bool Site::mayBeSigned(TokenSpan span) const {
    return anyTerm(span, [&](TokenAt at) {
        const Declaration* const declared = declarationAt(at);
        const std::string_view text = tokens[at].text;
        const auto isSignedCall = [&](const Procedure& routine) {
            return routine.name == text && routine.locals.byName.at(routine.name).isSigned;
        };
        // A select of bits has no sign.
        if (declared != nullptr && declared->dimensions.empty() && declared->type.empty() && tokens[at + 1].is("["))
            return false;
        if (declared != nullptr)
            return declared->isSigned || !declared->type.empty() || (declared->isConstant && declared->ranges.empty());
        return tokens[at].isAmong({"$signed", "signed", "-"}) || text.find("'s") != std::string_view::npos ||
               text.find("'S") != std::string_view::npos ||
               (tokens[at + 1].is("(") && std::ranges::any_of(module.procedures, isSignedCall));
    });
}

bool Site::dependsOnWidth(TokenSpan span) const {
    return anyTerm(span, [&](TokenAt at) { return tokens[at].isAmong({"+", "-", "*", "**", "~", "<<", "<<<", "'1"}); });
}

std::pair<TokenSpan, TokenSpan> Site::boundsOf(TokenSpan range) const {
    TokenAt colon = tokens.find(range, {":", "+:", "-:", "?"});
    for (int open = 0; colon < range.end && (tokens[colon].is("?") ? ++open : open--) > 0;)
        colon = tokens.find({colon + 1, range.end}, {":", "+:", "-:", "?"});
    return {{range.first, colon}, {colon + 1, range.end}};
}

std::string Site::widthOf(TokenSpan range) const {
    const auto [left, right] = boundsOf(range);
    if (right.empty() || !tokens[left.end].is(":"))
        return tokens.text(right);
    return fmt::format("(({0})>({1})?({0})-({1}):({1})-({0}))+1", tokens.text(left), tokens.text(right));
}

void Site::refuse(TokenAt at, std::string fault, std::string remedy) const {
    const Procedure* const procedure = procedureAt(at);
    if (procedure == nullptr || procedure->name.empty() || !callsOf(*procedure).empty())
        m_refusals.push_back({module.name, tokens.place(at), std::move(fault), std::move(remedy)});
}

} // namespace fraig::netlist
