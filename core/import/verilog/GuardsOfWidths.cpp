// Where Yosys works an expression out in the wrong width, or with the wrong sign.

#include "core/base/Text.h"
#include "core/circuit/Numbers.h"
#include "core/import/verilog/Site.h"

#include <fmt/format.h>

#include <set>

namespace fraig::netlist::guard {
namespace {

/// Adding a signed zero widens an expression, and leaves its sign alone. An OR makes no gates, but refuses real
/// numbers.
void widen(const Site& site, TokenSpan span, std::string_view width) {
    const bool isPattern = site.anyTerm(span, [&](TokenAt at) { return site.tokens[at].hasUnknownDigits(); });
    site.tokens.wrap(
        span, fmt::format("($signed({{({}){{1'b0}}}}){}(", width, site.isConstant(span) && !isPattern ? '+' : '|'),
        "))");
}

bool hasOnlyNumbers(const Site& site, TokenSpan span) {
    return !site.anyTerm(span, [&](TokenAt at) { return site.tokens[at].kind == VerilogToken::Kind::Name; });
}

/// Without these operators, the low bits of a value are the same in any width that is large enough.
bool readsHighBits(const Site& site, TokenSpan value) {
    return site.anyTerm(value, [&](TokenAt at) { return site.tokens[at].isAmong({">>", ">>>", "/", "%"}); });
}

/// The least value of a sum of numbers and of terms that are 0 when their unsigned variables are. None for anything
/// else.
std::optional<std::uint64_t> leastOf(const Site& site, TokenSpan sum) {
    if (site.mayBeSigned(sum) || site.anyTerm(sum, [&](TokenAt at) {
            return site.tokens[at].isAmong({"(", "{", "~", "|", "^", "?"});
        }))
        return std::nullopt;
    std::uint64_t least = 0;
    for (TokenSpan term{sum.first, 0}; term.first < sum.end; term.first = term.end + 1) {
        term.end = site.tokens.find({term.first, sum.end}, {"+"});
        const std::optional<std::uint64_t> number = parseNumber(site.tokens[term.first].text);
        if (site.isConstant(term) && (!number || term.end > term.first + 1))
            return std::nullopt;
        least += site.isConstant(term) ? number.value_or(0) : 0;
    }
    return least;
}

/// For a constant that is passed to a parameter or an argument, whose range may mean nothing where the constant stands.
void widenFor(const Site& site, TokenSpan value, const Declaration& formal) {
    if (!site.dependsOnWidth(value) || !site.isConstant(value) || (formal.ranges.size() != 1 && !formal.isInteger))
        return;
    if (formal.ranges.size() == 1 && hasOnlyNumbers(site, formal.ranges[0]))
        widen(site, value, site.widthOf(formal.ranges[0]));
    else if (!readsHighBits(site, value))
        widen(site, value, formal.isInteger ? "64" : "4096");
}

/// An expression with the same width and sign. All numbers of one type give the same.
std::string typeOf(const Site& site, TokenSpan value) {
    const VerilogToken& first = site.tokens[value.first];
    const std::size_t quote = first.text.find('\'');
    if (value.end > value.first + 1 || first.kind != VerilogToken::Kind::Number)
        return '(' + site.tokens.text(value) + ')';
    if (quote == std::string_view::npos || first.text.size() == 2)
        return quote == std::string_view::npos ? "0" : "1'b0";
    return fmt::format("{}'{}d0", first.text.substr(0, quote), site.mayBeSigned(value) ? "s" : "");
}

/// The value in `.name(value)` or `value`.
TokenSpan valueOf(const Site& site, TokenSpan item) {
    return site.tokens[item.first].is(".") ? site.tokens.inside(item.first + 2) : item;
}

/// The select that goes into a word of an array, or into a vector.
const TokenSpan* bitSelectOf(const Reference& reference) {
    return reference.selects.size() > reference.declared->dimensions.size() ? &reference.selects.back() : nullptr;
}

/// The target, if the assignment is a plain one to a single thing.
std::optional<Reference> soleTarget(const Site& site, const Statement& statement) {
    const std::optional<Reference> target = statement.assigns() ? site.referenceAt(statement.head.first) : std::nullopt;
    return target && site.tokens[target->end].isAmong({"=", "<="}) ? target : std::nullopt;
}

/// An index has its own width. Braces keep Yosys from giving it another.
void encloseIndex(const Site& site, TokenSpan select, std::initializer_list<std::string_view> operators) {
    const TokenSpan index = site.boundsOf(select).first;
    const bool isWideOrSigned = site.anyTerm(index, [&](TokenAt at) {
        const VerilogToken& token = site.tokens[at];
        return (!token.is("-") && site.mayBeSigned({at, at + 1})) || parseNumber(token.text).has_value();
    });
    if (!isWideOrSigned && site.anyTerm(index, [&](TokenAt at) { return site.tokens[at].isAmong(operators); }))
        site.tokens.wrap(index, "{", "}");
}

bool hasOffset(const Site& site, const Declaration& declared) {
    if (declared.ranges.size() != 1)
        return false;
    const auto [left, right] = site.boundsOf(declared.ranges[0]);
    return !site.isZero(left) && !site.isZero(right);
}

bool ascendsFromZero(const Site& site, const Declaration& declared) {
    if (declared.ranges.size() != 1)
        return false;
    const auto [left, right] = site.boundsOf(declared.ranges[0]);
    return site.isZero(left) && !site.isZero(right);
}

std::set<TokenAt> targetsIn(const Site& site) {
    std::set<TokenAt> targets;
    site.forEachStatement([&](const Procedure&, const Statement& statement) {
        for (const Reference& target : site.targetsOf(statement))
            targets.insert(target.at);
    });
    return targets;
}

/// Of a name whose range is written in numbers.
std::optional<std::uint64_t> knownWidth(const Site& site, const Declaration& declared) {
    constexpr std::uint64_t integerBits = 32;
    if (declared.ranges.size() != 1 || declared.ranges[0].end != declared.ranges[0].first + 3)
        return declared.isInteger ? std::optional(integerBits) : std::nullopt;
    const std::optional<std::uint64_t> left = parseNumber(site.tokens[declared.ranges[0].first].text);
    const std::optional<std::uint64_t> right = parseNumber(site.tokens[declared.ranges[0].first + 2].text);
    return left && right ? std::optional(std::max(*left, *right) - std::min(*left, *right) + 1) : std::nullopt;
}

/// The expression around a token, up to the nearest operator that does not pass on a width.
TokenSpan expressionAround(const TokenList& tokens, TokenAt at) {
    const std::initializer_list<std::string_view> ends = {";", ",",  "=", "&&", "||", "?",
                                                          ":", "if", "{", "}",  "[",  "]"};
    TokenSpan span{at, at};
    while (span.first > 0 && !tokens[span.first - 1].isAmong(ends))
        --span.first;
    while (span.end < tokens.size() && !tokens[span.end].isAmong(ends))
        ++span.end;
    return span;
}

void refuseLeakingCast(const Site& site, TokenSpan cast) {
    const TokenList& tokens = site.tokens;
    const std::optional<std::uint64_t> size = parseNumber(tokens[cast.first].text);
    const bool narrows = size && site.anyTerm(tokens.inside(cast.first + 2), [&](TokenAt at) {
        const Declaration* const declared = tokens[at + 1].is("[") ? nullptr : site.declarationAt(at);
        return declared != nullptr && !site.isConstant({at, at + 1}) && knownWidth(site, *declared) > size;
    });
    const std::initializer_list<std::string_view> carrying = {"+", "-", "*", "~", "<<"};
    if (!narrows || (!tokens[cast.first - 1].isAmong(carrying) && !tokens[cast.end].isAmong(carrying)))
        return;
    const TokenSpan around = expressionAround(tokens, cast.first);
    for (TokenAt at = around.first; at < around.end; ++at) {
        if (tokens[at].isAmong({"==", "!=", "<", ">", ">=", ">>", ">>>", "/", "%"})) {
            site.refuse(cast.first, "a cast to fewer bits within a comparison, a shift or a division",
                        "Select the bits instead, or assign the cast to a wire first.");
            return;
        }
    }
}

template <typename Test>
void refuseDeclarations(const Site& site, const Test& isMisread) {
    const auto look = [&](const NameScope& scope) {
        for (const auto& [name, declared] : scope.byName) {
            if (!declared.type.empty() && isMisread(declared))
                site.refuse(declared.at, fmt::format("\"{}\", an array of a named type", printable(name)),
                            "Declare it with plain logic ranges.");
        }
    };
    look(site.module.names);
    for (const Procedure& procedure : site.module.procedures)
        look(procedure.locals);
}

} // namespace

// An operand of ~ is widened before it is inverted, which is just what '1 means. Yosys does widen a '1 on a port.
void fillsWithOnes(const Site& site) {
    TokenList& tokens = site.tokens;
    std::set<TokenAt> onPorts;
    for (const InstanceText& instance : site.module.instances) {
        const TokenAt open = tokens[instance.name + 1].is("[") ? tokens.after(instance.name + 1) : instance.name + 1;
        for (const TokenSpan item : tokens.items(tokens.inside(open))) {
            if (const TokenSpan value = valueOf(site, item);
                value.end == value.first + 1 && tokens[value.first].is("'1"))
                onPorts.insert(value.first);
        }
    }
    for (const TokenAt at : site.ownTokens()) {
        if (tokens[at].is("'1") && !onPorts.contains(at))
            tokens.replace(at, "(~1'b0)");
    }
}

void signedSlices(const Site& site) {
    site.forEachStatement([&](const Procedure&, const Statement& statement) {
        const std::optional<Reference> target = soleTarget(site, statement);
        const TokenSpan* const slice = target ? bitSelectOf(*target) : nullptr;
        if (slice == nullptr || site.isConstant(*slice) || !site.mayBeSigned(statement.value))
            return;
        // The lowest bit of a value does not depend on its sign, except after these.
        const std::string width = site.widthOf(*slice);
        if (width.empty() && (target->declared->ranges.size() != 1 || !readsHighBits(site, statement.value)))
            return;
        widen(site, statement.value, width.empty() ? "1" : width);
        site.tokens.wrap(statement.value, "$unsigned(", ")");
    });
}

// Unless the whole variable was assigned before, Yosys makes a case statement of the write, which loses an offset.
void writtenIndexes(const Site& site) {
    std::set<std::pair<const Procedure*, const Declaration*>> assignedWhole;
    site.forEachStatement([&](const Procedure& procedure, const Statement& statement) {
        const std::optional<Reference> target = soleTarget(site, statement);
        if (!target || !target->declared->dimensions.empty())
            return;
        if (target->selects.empty())
            assignedWhole.emplace(&procedure, target->declared);
        if (target->selects.size() != 1 || site.isConstant(target->selects[0]))
            return;
        encloseIndex(site, target->selects[0], {"~", "-", "+", "*", "<<"});
        if (procedure.kind != Procedure::Kind::Clocked && statement.kind == Statement::Kind::Blocking &&
            hasOffset(site, *target->declared) && !assignedWhole.contains({&procedure, target->declared}))
            site.tokens.wrap(statement.span, fmt::format("begin {0} = {0} ;", site.tokens[target->at].text), "end");
    });
}

// The lower end of y[i -: 3] is worked out without a sign. Below 0 it wraps, and the bits that are in range stay
// unwritten.
void slicesBelowZero(const Site& site) {
    site.forEachStatement([&](const Procedure&, const Statement& statement) {
        const std::optional<Reference> target = soleTarget(site, statement);
        const TokenSpan* const slice = target ? bitSelectOf(*target) : nullptr;
        const auto [top, width] = site.boundsOf(slice == nullptr ? TokenSpan() : *slice);
        if (width.end != width.first + 1 || !site.tokens[top.end].is("-:") || site.isConstant(top))
            return;
        const std::optional<std::uint64_t> least = leastOf(site, top);
        if (least && *least + 1 < parseNumber(site.tokens[width.first].text).value_or(0))
            site.tokens.wrap(top, "$signed({1'b0, ", "})");
    });
}

// A label has the width and sign of the whole case statement. The arm of ?: that is not taken gives it those.
void constantLabels(const Site& site) {
    TokenList& tokens = site.tokens;
    site.forEachStatement([&](const Procedure&, const Statement& statement) {
        if (statement.kind != Statement::Kind::Case)
            return;
        std::set<std::string> others = {'(' + tokens.text(statement.head) + ')'};
        std::vector<TokenSpan> narrow;
        for (const Statement& arm : statement.parts) {
            for (const TokenSpan label : tokens.items(arm.labels)) {
                others.insert(typeOf(site, label));
                if (site.dependsOnWidth(label) && site.isConstant(label) &&
                    !site.anyTerm(label, [&](TokenAt at) { return parseNumber(tokens[at].text).has_value(); }))
                    narrow.push_back(label);
            }
        }
        for (const TokenSpan label : narrow)
            tokens.wrap(label, "(1'b1 ? (", fmt::format(") : {})", fmt::join(others, " | ")));
    });
}

void slicesOfWords(const Site& site) {
    site.forEachStatement([&](const Procedure&, const Statement& statement) {
        const std::optional<Reference> target = soleTarget(site, statement);
        const TokenSpan* const slice = target && !target->declared->dimensions.empty() ? bitSelectOf(*target) : nullptr;
        if (slice != nullptr && !site.widthOf(*slice).empty() &&
            (site.dependsOnWidth(statement.value) || site.mayBeSigned(statement.value)))
            widen(site, statement.value, site.widthOf(*slice));
    });
}

void wordsWithOddRanges(const Site& site) {
    const std::set<TokenAt> targets = targetsIn(site);
    for (const Reference& word : site.selections()) {
        if (word.declared->dimensions.empty() || bitSelectOf(word) == nullptr || site.isConstant(word.selects[0]))
            continue;
        if (hasOffset(site, *word.declared) || (targets.contains(word.at) && ascendsFromZero(site, *word.declared)))
            site.refuse(word.at,
                        fmt::format("a select in a word of \"{}\", whose range does not end in 0",
                                    printable(site.tokens[word.at].text)),
                        "Declare the words as [n:0], or go through a variable that holds the whole word.");
    }
}

// Whether the carry of a sum counts in an array's index is left to Yosys, since simulators disagree on it.
void arrayIndexes(const Site& site) {
    for (const Reference& word : site.selections()) {
        for (std::size_t index = 0; index < std::min(word.selects.size(), word.declared->dimensions.size()); ++index)
            encloseIndex(site, word.selects[index], {"~", "-"});
    }
}

void constantArguments(const Site& site) {
    for (const ModuleText* const owner : std::set{&site.module, &site.outline.globals}) {
        for (const Procedure& routine : owner->procedures) {
            for (const TokenSpan call : site.callsOf(routine)) {
                const std::vector<TokenSpan> arguments = site.tokens.items(call);
                for (std::size_t index = 0; index < std::min(arguments.size(), routine.locals.formals.size()); ++index)
                    widenFor(site, arguments[index], routine.locals.byName.at(routine.locals.formals[index]));
            }
        }
    }
}

void parameterValues(const Site& site) {
    std::set<TokenAt> done;
    for (const InstanceText& instance : site.module.instances) {
        if (instance.parameters.empty() || !done.insert(instance.module).second)
            continue;
        const auto used =
            std::ranges::find(site.outline.modules, site.tokens[instance.module].content(), &ModuleText::name);
        const std::vector<TokenSpan> items = site.tokens.items(instance.parameters);
        for (std::size_t index = 0; index < items.size() && used != site.outline.modules.end(); ++index) {
            const std::string_view name = site.tokens[items[index].first].is(".")
                                              ? site.tokens[items[index].first + 1].content()
                                          : index < used->names.formals.size() ? used->names.formals[index]
                                                                               : "";
            if (const auto formal = used->names.byName.find(name); formal != used->names.byName.end())
                widenFor(site, valueOf(site, items[index]), formal->second);
        }
    }
}

// A function that is given constants is run by an interpreter of its own, in which a select keeps the sign.
void selectsInFunctions(const Site& site) {
    const std::set<TokenAt> targets = targetsIn(site);
    for (const Procedure& routine : site.module.procedures) {
        if (routine.kind != Procedure::Kind::Function)
            continue;
        const bool getsConstants =
            std::ranges::any_of(site.callsOf(routine), [&](TokenSpan call) { return site.isConstant(call); });
        for (const Reference& part : site.selectionsIn(routine.body.span)) {
            const TokenSpan* const select = bitSelectOf(part);
            if (select != nullptr && part.declared->isSigned && !targets.contains(part.at))
                site.tokens.wrap({part.at, part.end}, "{", "}");
            if (select != nullptr && getsConstants && !part.declared->isConstant &&
                ascendsFromZero(site, *part.declared) && !site.widthOf(*select).empty())
                site.refuse(part.at, "a part-select of an ascending range in a function that is given constants",
                            "Declare the range as [n:0].");
        }
    }
}

void sizeCasts(const Site& site) {
    TokenList& tokens = site.tokens;
    for (const TokenAt at : site.ownTokens()) {
        if (!tokens[at + 1].is("'") || !tokens[at + 2].is("("))
            continue;
        const Declaration* const size = site.declarationAt(at);
        if (tokens[at].kind != VerilogToken::Kind::Number && (size == nullptr || !size->isConstant))
            continue;
        const TokenSpan cast{at, tokens.after(at + 2)};
        // Otherwise the operator is applied to the size.
        if (tokens[at - 1].isAmong({"|", "&", "^", "~", "!", "-"}))
            tokens.wrap(cast, "(", ")");
        if (const TokenSpan operand = tokens.inside(at + 2); site.dependsOnWidth(operand) && site.isConstant(operand))
            widen(site, operand, tokens.text({at, at + 1}));
        refuseLeakingCast(site, cast);
    }
}

void lostSigns(const Site& site) {
    TokenList& tokens = site.tokens;
    for (const auto& [name, declared] : site.module.names.byName) {
        if (declared.isConstant && declared.isSigned && !declared.isInteger && declared.ranges.empty())
            tokens.wrap(declared.value, "$signed(", ")");
    }
    for (const Procedure& routine : site.module.procedures) {
        // An argument that is declared once more, as signed.
        for (const std::string_view name : routine.locals.formals) {
            const Declaration& formal = routine.locals.byName.at(name);
            if (formal.isSignedLater && formal.ranges.size() == 1 && tokens[formal.at - 1].is("]") &&
                tokens[formal.at + 1].is(";"))
                tokens.replace(formal.ranges[0].first - 1, "signed [");
            else if (formal.isSignedLater)
                site.refuse(formal.at, "an argument that only a second declaration makes signed",
                            "Write signed after its direction.");
        }
    }
    for (const TokenAt at : site.ownTokens()) {
        if (tokens[at].is("enum") && tokens[at + 1].is("{"))
            tokens.replace(at, "enum int");
        else if (tokens[at].is("$countones") && site.mayBeSigned(expressionAround(tokens, at)))
            tokens.wrap({at, tokens.after(at + 1)}, "$signed(", ")");
    }
}

// A signed number whose only 1 is its sign passes for a power of two.
void negativeBases(const Site& site) {
    for (const TokenAt at : site.ownTokens()) {
        if (!site.tokens[at + 1].is("**") || site.tokens[at].kind != VerilogToken::Kind::Number ||
            !site.mayBeSigned({at, at + 1}))
            continue;
        std::string number = lowerCase(site.tokens[at].text);
        const std::uint64_t width = parseNumber(number.substr(0, number.find('\''))).value_or(0);
        std::erase(number, 's');
        constexpr std::uint64_t widestBase = 64;
        if (const Bits base = width > 0 && width <= widestBase ? parseBits(number, width).bits : Bits();
            !base.empty() && base.back() && !site.isConstant(expressionAround(site.tokens, at)))
            site.refuse(at, "a power of a negative number",
                        "Work the power out for its magnitude, and negate it for odd exponents.");
    }
}

void arraysOfStructs(const Site& site) {
    refuseDeclarations(site, [&](const Declaration& declared) {
        return site.outline.types.at(declared.type) && declared.ranges.size() + declared.dimensions.size() > 0;
    });
}

void arraysOfTypedefs(const Site& site) {
    refuseDeclarations(site, [](const Declaration& declared) { return !declared.ranges.empty(); });
}

void rangesInStructs(const Site& site) {
    const TokenList& tokens = site.tokens;
    std::set<std::string_view> members;
    for (TokenAt at = site.module.span.first; at < site.module.span.end; ++at) {
        if (tokens[at].is(".") && tokens[at + 2].is("["))
            members.insert(tokens[at + 1].text);
    }
    for (TokenAt at = 0; at < tokens.size() && !members.empty(); ++at) {
        const TokenSpan body =
            tokens[at].isAmong({"struct", "union"}) ? tokens.inside(tokens.findFrom(at, {"{"})) : TokenSpan();
        for (TokenAt open = body.first; open < body.end; ++open) {
            if (!tokens[open].is("[") || site.isZero(site.boundsOf(tokens.inside(open)).second))
                continue;
            TokenAt name = open;
            while (tokens[name].is("["))
                name = tokens.after(name);
            if (members.contains(tokens[name].text))
                site.refuse(name, "a select in a member of a struct whose range does not end in 0",
                            "Declare it as [n:0].");
        }
    }
}

} // namespace fraig::netlist::guard
