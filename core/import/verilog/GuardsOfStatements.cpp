// Where Yosys runs statements in the wrong order, or the wrong ones.

#include "core/base/Text.h"
#include "core/import/verilog/Site.h"

#include <fmt/core.h>

#include <set>

namespace fraig::netlist::guard {
namespace {

using Variables = std::set<const Declaration*>;

Variables assignedIn(const Site& site, const Statement& whole, Statement::Kind kind) {
    Variables assigned;
    whole.forEach([&](const Statement& statement) {
        for (const Reference& target : statement.kind == kind ? site.targetsOf(statement) : std::vector<Reference>())
            assigned.insert(target.declared);
    });
    return assigned;
}

/// Follows the paths through a block. A non-blocking assignment takes effect last, but Yosys lets a later blocking one
/// win. And after an if or a case that holds both kinds, it shows the non-blocking value at once.
class MixedAssignments {
public:
    struct Pending {
        /// A variable, and the text of its first select if that is a plain number.
        std::set<std::pair<const Declaration*, std::string>> delayed;
        Variables shownEarly;
    };

    explicit MixedAssignments(const Site& site) : m_site(site) {}

    void follow(const Statement& statement, Pending& pending, bool inTask) const {
        if (statement.assigns()) {
            refuseReads(statement.value, pending);
            for (const Reference& target : m_site.targetsOf(statement))
                assign(target, statement.kind, pending);
        } else if (statement.chooses()) {
            followArms(statement, pending, inTask);
        } else if (const Procedure* const task = inTask ? nullptr : taskCalledBy(statement)) {
            follow(task->body, pending, true);
        } else {
            // A second round of a loop comes after the first.
            const std::size_t before = pending.delayed.size();
            for (const Statement& part : statement.parts)
                follow(part, pending, inTask);
            if (!statement.head.empty() && pending.delayed.size() > before)
                follow(statement.parts.front(), pending, inTask);
        }
    }

private:
    [[nodiscard]] const Procedure* taskCalledBy(const Statement& statement) const {
        if (statement.kind != Statement::Kind::Other || statement.span.empty())
            return nullptr;
        const std::vector<Procedure>& all = m_site.module.procedures;
        const auto found = std::ranges::find(all, m_site.tokens[statement.span.first].content(), &Procedure::name);
        return found == all.end() ? nullptr : &*found;
    }

    void followArms(const Statement& choice, Pending& pending, bool inTask) const {
        const Pending before = pending;
        TokenAt conditionStart = choice.span.first;
        for (const Statement& arm : choice.parts) {
            refuseReads({std::exchange(conditionStart, arm.span.end), arm.span.first}, before);
            Pending own = before;
            follow(arm, own, inTask);
            pending.delayed.merge(own.delayed);
            pending.shownEarly.merge(own.shownEarly);
        }
        std::ranges::set_intersection(assignedIn(m_site, choice, Statement::Kind::Blocking),
                                      assignedIn(m_site, choice, Statement::Kind::NonBlocking),
                                      std::inserter(pending.shownEarly, pending.shownEarly.end()));
    }

    void assign(const Reference& target, Statement::Kind kind, Pending& pending) const {
        const bool hasNumber = !target.selects.empty() && target.selects[0].end == target.selects[0].first + 1 &&
                               parseNumber(m_site.tokens[target.selects[0].first].text);
        const std::string index = hasNumber ? m_site.tokens.text(target.selects[0]) : "";
        if (kind == Statement::Kind::NonBlocking)
            pending.delayed.emplace(target.declared, index);
        else if (const auto first = pending.delayed.lower_bound({target.declared, ""});
                 first != pending.delayed.end() && first->first == target.declared &&
                 (index.empty() || first->second.empty() || pending.delayed.contains({target.declared, index})))
            refuse(target.at);
    }

    void refuseReads(TokenSpan span, const Pending& pending) const {
        for (TokenAt at = span.first; at < span.end && !pending.shownEarly.empty(); ++at) {
            if (pending.shownEarly.contains(m_site.declarationAt(at)))
                refuse(at);
        }
    }

    void refuse(TokenAt at) const {
        m_site.refuse(
            at,
            fmt::format("\"{}\" here, since both <= and = assign it in one block", printable(m_site.tokens[at].text)),
            "Use one kind of assignment for it.");
    }

    const Site& m_site;
};

/// `nested` gathers what the ifs and cases of one arm have assigned so far.
void nestLateAssignments(const Site& site, const Statement& statement, Variables& nested, std::set<TokenAt>& done) {
    if (statement.chooses()) {
        nested.merge(assignedIn(site, statement, Statement::Kind::NonBlocking));
    } else if (statement.kind == Statement::Kind::NonBlocking) {
        const auto overrides = [&](const Reference& target) { return nested.contains(target.declared); };
        if (std::ranges::any_of(site.targetsOf(statement), overrides) && done.insert(statement.span.first).second)
            site.tokens.wrap(statement.span, "begin if (1'b1)", "end");
    } else {
        const std::size_t before = nested.size();
        for (const Statement& part : statement.parts)
            nestLateAssignments(site, part, nested, done);
        if (!statement.head.empty() && nested.size() > before && !statement.parts.empty())
            nestLateAssignments(site, statement.parts.front(), nested, done);
    }
}

/// In a number, or in the value of a parameter.
bool holdsWildcard(const Site& site, TokenSpan span, bool followsNames = true) {
    for (TokenAt at = span.first; at < span.end; ++at) {
        const Declaration* const declared = followsNames ? site.declarationAt(at) : nullptr;
        if (site.tokens[at].hasUnknownDigits() ||
            (declared != nullptr && declared->isConstant && holdsWildcard(site, declared->value, false)))
            return true;
    }
    return false;
}

bool matchesWildcards(const Site& site, const Statement& statement) {
    return statement.kind == Statement::Kind::Case && !site.tokens[statement.span.first].is("case") &&
           std::ranges::any_of(statement.parts, [&](const Statement& arm) { return holdsWildcard(site, arm.labels); });
}

/// Yosys compares wildcards literally with a selector that it knows to be constant. A wire that is 0 hides that.
void hideSelector(const Site& site, const Statement& statement) {
    if (site.module.kind == ModuleText::Kind::Globals) {
        site.refuse(statement.span.first, "wildcards that are matched against a constant",
                    "Move the function into the module.");
        return;
    }
    site.tokens.replace(site.module.headerEnd, "; wire signed fraig_zero = 0;");
    const bool isSigned = site.anyTerm(statement.head, [&](TokenAt at) {
        const Declaration* const declared = site.declarationAt(at);
        return declared != nullptr && declared->isSigned && !site.tokens[at + 1].is("[");
    });
    site.tokens.wrap(statement.head, isSigned ? "(" : "{(", isSigned ? ") | fraig_zero" : ") | fraig_zero}");
}

bool getsAConstant(const Site& site, const Procedure& routine) {
    return std::ranges::any_of(site.callsOf(routine), [&](TokenSpan call) {
        return std::ranges::any_of(site.tokens.items(call),
                                   [&](TokenSpan argument) { return site.isConstant(argument); });
    });
}

/// Yosys reads the loop's variable as the constant that it was given, whatever its declaration says.
void giveDeclaredWidth(const Site& site, const Loop& loop, const Declaration& declared) {
    TokenList& tokens = site.tokens;
    const TokenSpan body = loop.statement->parts.front().span;
    for (TokenAt at = body.first; at < body.end; ++at) {
        const bool isIndex = tokens[at - 1].is("[") && tokens[at + 1].isAmong({"]", "+:", "-:"});
        if (isIndex || site.declarationAt(at) != &declared)
            continue;
        if (!site.isZero(site.boundsOf(declared.ranges[0]).second))
            site.refuse(at, "a loop variable whose range does not end in 0", "Declare it as an integer.");
        else if (!tokens[at + 1].is("["))
            tokens.wrap({at, at + 1}, declared.isSigned ? "$signed(" : "",
                        fmt::format("[{}]{}", tokens.text(declared.ranges[0]), declared.isSigned ? ")" : ""));
    }
}

void refuseReadsInCalls(const Site& site, const Loop& loop, const Declaration& declared) {
    for (const Procedure& routine : site.module.procedures) {
        const TokenSpan span = routine.body.span;
        const auto isOwnLoop = [&](const Loop& other) {
            return span.holds(other.variable) && site.declarationAt(other.variable) == &declared;
        };
        bool isCalled = false;
        for (TokenAt at = loop.statement->span.first; at < loop.statement->span.end && !routine.name.empty(); ++at)
            isCalled = isCalled || site.tokens[at].content() == routine.name;
        for (TokenAt at = span.first; at < span.end && isCalled; ++at) {
            if (site.declarationAt(at) == &declared && std::ranges::none_of(site.loops, isOwnLoop))
                site.refuse(at, "a loop variable that is read in a function or task", "Pass it as an argument.");
        }
    }
}

} // namespace

// Yosys reads notif0 as notif1.
void invertingTriStates(const Site& site) {
    TokenList& tokens = site.tokens;
    for (const TokenAt keyword : site.ownTokens()) {
        if (!tokens[keyword].is("notif0"))
            continue;
        tokens.replace(keyword, "bufif0");
        for (TokenAt at = keyword, end = tokens.findFrom(keyword, {";"}); at < end; at = tokens.after(at)) {
            const std::vector<TokenSpan> terminals = tokens.items(tokens.inside(at));
            if (tokens[at].is("(") && !tokens[at - 1].is("#") && terminals.size() == 3)
                tokens.wrap(terminals[1], "~(", ")");
        }
    }
}

void inoutArguments(const Site& site) {
    for (const Procedure& routine : site.module.procedures) {
        for (const std::string_view name : routine.locals.formals) {
            if (const Declaration& formal = routine.locals.byName.at(name); formal.direction == "inout")
                site.refuse(formal.at, fmt::format("the inout argument \"{}\"", printable(name)),
                            "Give the task an input and an output instead.");
        }
    }
}

void mixedAssignments(const Site& site) {
    Variables delayed;
    Variables immediate;
    for (const Procedure& procedure : site.module.procedures) {
        if (procedure.kind == Procedure::Kind::Initial)
            continue;
        delayed.merge(assignedIn(site, procedure.body, Statement::Kind::NonBlocking));
        immediate.merge(assignedIn(site, procedure.body, Statement::Kind::Blocking));
    }
    if (std::ranges::none_of(immediate, [&](const Declaration* variable) { return delayed.contains(variable); }))
        return;
    for (const Procedure& procedure : site.module.procedures) {
        MixedAssignments::Pending pending;
        if (procedure.kind <= Procedure::Kind::Combinational)
            MixedAssignments(site).follow(procedure.body, pending, false);
    }
}

// Within an arm, the assignment in a nested if wins over a later one that is not nested. So the later one is nested
// too.
void overriddenAssignments(const Site& site) {
    std::set<TokenAt> done;
    site.forEachStatement([&](const Procedure& procedure, const Statement& statement) {
        // A task may be called from an arm.
        if (Variables nested; &statement == &procedure.body && procedure.kind == Procedure::Kind::Task)
            nestLateAssignments(site, statement, nested, done);
        for (const Statement& arm : statement.parts) {
            if (Variables nested; statement.chooses())
                nestLateAssignments(site, arm, nested, done);
        }
    });
}

void indexedConcatenations(const Site& site) {
    site.forEachStatement([&](const Procedure&, const Statement& statement) {
        if (!statement.assigns() || !site.tokens[statement.head.first].is("{"))
            return;
        for (const Reference& target : site.targetsOf(statement)) {
            if (!site.isConstant({target.at + 1, target.end}))
                site.refuse(target.at, "a variable index in a concatenation that is assigned to",
                            "Assign each part in a statement of its own.");
        }
    });
}

void defaultsWithoutColon(const Site& site) {
    for (const TokenAt at : site.ownTokens()) {
        if (site.tokens[at].is("default") && !site.tokens[at + 1].isAmong({":", "clocking", "disable"}))
            site.tokens.replace(at, "default:");
    }
}

void wildcardsOnConstants(const Site& site) {
    std::set<std::pair<const Procedure*, const Declaration*>> givenConstants;
    site.forEachStatement([&](const Procedure& procedure, const Statement& statement) {
        if (statement.kind == Statement::Kind::Blocking && site.isConstant(statement.value)) {
            for (const Reference& target : site.targetsOf(statement))
                givenConstants.emplace(&procedure, target.declared);
        }
        if (!matchesWildcards(site, statement) || getsAConstant(site, procedure))
            return;
        bool mayBeConstant = true;
        for (TokenAt at = statement.head.first; at < statement.head.end; ++at)
            mayBeConstant = mayBeConstant && (site.isConstant({at, at + 1}) ||
                                              givenConstants.contains({&procedure, site.declarationAt(at)}));
        if (mayBeConstant)
            hideSelector(site, statement);
    });
}

void wildcardsInFunctions(const Site& site) {
    site.forEachStatement([&](const Procedure& procedure, const Statement& statement) {
        if (matchesWildcards(site, statement) && getsAConstant(site, procedure))
            hideSelector(site, statement);
    });
}

void callsAsSelectors(const Site& site) {
    site.forEachStatement([&](const Procedure& procedure, const Statement& statement) {
        const TokenSpan head = statement.head;
        if (statement.kind == Statement::Kind::Case && procedure.kind <= Procedure::Kind::Combinational &&
            !matchesWildcards(site, statement) && site.tokens[head.first].kind == VerilogToken::Kind::Name &&
            site.tokens[head.first + 1].is("(") && site.isConstant(head))
            hideSelector(site, statement);
    });
}

// Yosys runs both arms of a ?:, which matters if one calls a function that assigns a variable of the module.
void sideEffects(const Site& site) {
    for (const Procedure& routine : site.module.procedures) {
        const auto isOuter = [&](const Declaration* variable) {
            return !routine.body.span.holds(variable->at) && std::ranges::none_of(site.loops, [&](const Loop& loop) {
                return site.declarationAt(loop.variable) == variable;
            });
        };
        if (routine.kind != Procedure::Kind::Function ||
            std::ranges::none_of(assignedIn(site, routine.body, Statement::Kind::Blocking), isOuter))
            continue;
        const std::vector<TokenSpan> calls = site.callsOf(routine);
        site.forEachStatement([&](const Procedure&, const Statement& statement) {
            for (TokenAt at = statement.value.first; at < statement.value.end; ++at) {
                for (const TokenSpan call : site.tokens[at].is("?") ? calls : std::vector<TokenSpan>()) {
                    if (at < call.first && statement.value.holds(call.first))
                        site.refuse(call.first,
                                    "a call, in an arm of ?:, of a function that assigns a variable of the module",
                                    "Use if and else.");
                }
            }
        });
    }
}

// Only the first label of an arm has its parameter's z and x turned into wildcards.
void wildcardParameters(const Site& site) {
    site.forEachStatement([&](const Procedure&, const Statement& statement) {
        if (!matchesWildcards(site, statement))
            return;
        for (const Statement& arm : statement.parts) {
            for (const TokenSpan label : site.tokens.items(arm.labels)) {
                if (label.first != arm.labels.first && holdsWildcard(site, label) && !holdsWildcard(site, label, false))
                    site.refuse(label.first, "a parameter with wildcards that is not the first label of its arm",
                                "Give it an arm of its own.");
            }
        }
    });
}

void loopVariables(const Site& site) {
    for (const Loop& loop : site.loops) {
        const Declaration* const declared = site.declarationAt(loop.variable);
        if (loop.statement == nullptr || declared == nullptr)
            continue;
        loop.statement->forEach([&](const Statement& statement) {
            for (const Reference& target : site.targetsOf(statement)) {
                if (target.declared == declared)
                    site.refuse(target.at, "an assignment to a loop's variable within the loop",
                                "To leave a loop early, set a flag and test it in the body.");
            }
        });
        if (declared->ranges.size() == 1)
            giveDeclaredWidth(site, loop, *declared);
        refuseReadsInCalls(site, loop, *declared);
    }
}

void loopSigns(const Site& site) {
    for (const Loop& loop : site.loops) {
        const Declaration* const declared = site.declarationAt(loop.variable);
        const auto isUnsigned = [&](TokenAt at) {
            const Declaration* const other = site.declarationAt(at);
            return other != nullptr ? !other->isSigned : site.tokens[at].text.find('\'') != std::string_view::npos;
        };
        for (const TokenSpan value : {loop.start, loop.step}) {
            if (declared != nullptr && declared->isInteger && (!declared->isSigned || site.anyTerm(value, isUnsigned)))
                site.tokens.wrap(value, declared->isSigned ? "$signed(32'sd0 + (" : "$unsigned(32'sd0 + (", "))");
        }
    }
}

void doubleOverrides(const Site& site) {
    const TokenList& tokens = site.tokens;
    for (const TokenAt keyword : site.ownTokens()) {
        if (!tokens[keyword].is("defparam"))
            continue;
        for (const TokenSpan item : tokens.items({keyword + 1, tokens.findFrom(keyword, {";"})})) {
            for (const InstanceText& instance : site.module.instances) {
                const auto setsIt = [&](TokenSpan given) {
                    return !tokens[given.first].is(".") || tokens[given.first + 1].is(tokens[item.first + 2].text);
                };
                if (!instance.parameters.empty() && tokens[instance.name].is(tokens[item.first].text) &&
                    std::ranges::any_of(tokens.items(instance.parameters), setsIt))
                    site.refuse(item.first, "a defparam of an instance that also sets its parameters",
                                "Set them all in one place.");
            }
        }
    }
}

} // namespace fraig::netlist::guard
