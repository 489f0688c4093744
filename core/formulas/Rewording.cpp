// The search guards each part against Verilog's rules for signs and widths, and may take a needless arm. Rather than
// reason about which guards matter, this drops one at a time and asks the table. The proof comes afterwards.

#include "core/formulas/Rewording.h"

#include <bit>

namespace fraig::formulas {
namespace {

/// Applies a change to each part, from the leaves up.
template <typename Change>
Term rebuilt(const Term& term, const Change& change) {
    std::vector<Term> parts;
    for (const Term& part : term->parts)
        parts.push_back(rebuilt(part, change));
    return change(parts.empty() ? term : make(term->op, std::move(parts)));
}

/// Undoes shielded().
Term unshielded(const Term& term) {
    const bool addsZero = term->op == Op::Add && term->parts[1]->op == Op::Number && valueOf(term->parts[1]) == 0;
    return term->op == Op::Unsigned || addsZero ? term->parts[0] : term;
}

/// The same in fewer brackets and negations.
Term plainer(const Term& term) {
    const std::vector<Term>& parts = term->parts;
    if ((term->op == Op::Both || term->op == Op::Either) && parts[1]->op == term->op)
        return make(term->op, {plainer(make(term->op, {parts[0], parts[1]->parts[0]})), parts[1]->parts[1]});
    const auto negations = [](const Term& condition) { return std::ranges::count(textOf(condition), '!'); };
    if (term->op == Op::Choose && parts[2]->op != Op::Choose && negations(opposite(parts[0])) < negations(parts[0]))
        return make(Op::Choose, {opposite(parts[0]), parts[2], parts[1]});
    return term;
}

/// Every term that has one guard, arm or condition less.
std::vector<Term> shortenings(const Term& term) {
    std::vector<Term> found;
    if (term->op == Op::Choose || term->op == Op::Both || term->op == Op::Either)
        found.assign(term->parts.end() - 2, term->parts.end());
    else if (unshielded(term) != term)
        found.push_back(term->parts[0]);
    for (std::size_t index = 0; index < term->parts.size(); ++index) {
        for (const Term& shorter : shortenings(term->parts[index])) {
            std::vector<Term> parts = term->parts;
            parts[index] = shorter;
            found.push_back(make(term->op, std::move(parts)));
        }
    }
    return found;
}

} // namespace

Term pruned(const Table& table, Term term) {
    const auto holds = [&](const Term& shorter) { return table.holds(shorter, table.allRows()); };
    // Signed operands keep their signs only if all of them lose their guards at once.
    if (const Term bare = rebuilt(term, unshielded); bare->size < term->size && holds(bare))
        term = bare;
    for (;;) {
        const std::vector<Term> shorter = shortenings(term);
        const auto found = std::ranges::find_if(shorter, holds);
        if (found == shorter.end())
            return rebuilt(term, plainer);
        term = *found;
    }
}

Term withWidth(const Term& term, std::size_t width) {
    const Term sized = rebuilt(term, [&](const Term& part) {
        if (part->op != Op::Number || part->text.find('\'') != std::string::npos)
            return part;
        return sizedNumber(valueOf(part), std::max<std::size_t>(width, std::bit_width(valueOf(part))));
    });
    return sized->width >= width ? sized : make(Op::Add, {sized, sizedNumber(0, width, sized->isSigned)});
}

} // namespace fraig::formulas
