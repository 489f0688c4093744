// A signal that is 1 only where the target is 1 can be ORed into it, which leaves fewer rows to cover; and likewise for
// the target's inverse. So the search sorts the divisors into such terms, tries whether two cover all, and otherwise
// takes one of the largest and goes on with the rest. Nearly every test fails on its first word.

#include "core/restructure/Resynthesis.h"

#include <algorithm>

namespace fraig::restructure {
namespace {

/// Without the processor's instruction, which a portable build may not assume, std::popcount is a call.
constexpr std::uint32_t onesIn(std::uint64_t word) {
    word -= (word >> 1U) & 0x5555555555555555;
    word = (word & 0x3333333333333333) + ((word >> 2U) & 0x3333333333333333);
    return static_cast<std::uint32_t>((((word + (word >> 4U)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56U);
}

} // namespace

template <typename Values>
bool Resynthesis::Rows::misses(const Values& values) const {
    for (std::size_t index = 0; index < count; ++index) {
        if ((words[index] & values(places[index])) != 0)
            return false;
    }
    return true;
}

template <typename Values>
std::uint32_t Resynthesis::Rows::sample(const Values& values) const {
    std::uint32_t ones = 0;
    for (std::size_t index = 0; index < std::min<std::size_t>(count, 2); ++index)
        ones += onesIn(words[index] & values(places[index]));
    return ones;
}

template <typename Values>
void Resynthesis::Rows::keepMissed(const Rows& from, const Values& values) {
    count = 0;
    for (std::size_t index = 0; index < from.count; ++index) {
        places[count] = from.places[index];
        words[count] = from.words[index] & ~values(from.places[index]);
        count += words[count] != 0 ? 1 : 0;
    }
}

bool Resynthesis::solve(const Question& question, Plan& plan) {
    m_question = question;
    m_plan = &plan;
    plan.gates.clear();
    for (const bool side : {false, true}) {
        Rows& rows = m_stages[0].rows[side ? 1 : 0];
        rows.count = 0;
        for (std::size_t word = 0; word < question.wordCount; ++word) {
            rows.places[rows.count] = static_cast<std::uint8_t>(word);
            rows.words[rows.count] = side ? question.target[word] : ~question.target[word];
            rows.count += rows.words[rows.count] != 0 ? 1 : 0;
        }
        if (rows.count == 0) {
            plan.top = Literal(0, !side);
            return true;
        }
    }
    const std::optional<Literal> top = search(0, std::min(question.budget, mostGates));
    plan.top = top.value_or(Literal());
    return top.has_value();
}

std::optional<Literal> Resynthesis::classify(Stage& stage) const {
    stage.terms[0].clear();
    stage.terms[1].clear();
    stage.others.clear();
    const auto splits = [](const Rows& rows, const Divisor& divisor) {
        const std::uint64_t ones = divisor.words[rows.places[0]] & rows.words[0];
        return ones != 0 && ones != rows.words[0];
    };
    for (const Divisor& divisor : m_question.divisors) {
        if (splits(stage.rows[0], divisor) && splits(stage.rows[1], divisor)) {
            stage.others.push_back({divisor.literal, divisor.words});
            continue;
        }
        bool isTerm = false;
        for (const Signal signal : {Signal{divisor.literal, divisor.words}, Signal{!divisor.literal, divisor.words}}) {
            for (std::size_t side = 0; side < 2; ++side) {
                if (!stage.rows[1 - side].misses(signal))
                    continue;
                if (stage.rows[side].misses(Signal{!signal.literal, signal.words}))
                    return signal.literal ^ (side == 0);
                stage.terms[side].push_back({signal, signal, stage.rows[side].sample(signal)});
                isTerm = true;
            }
        }
        if (!isTerm)
            stage.others.push_back({divisor.literal, divisor.words});
    }
    return std::nullopt;
}

Literal Resynthesis::build(const Term& term) {
    return term.first.literal == term.second.literal ? term.first.literal
                                                     : m_plan->addAnd(term.first.literal, term.second.literal);
}

std::optional<Literal> Resynthesis::coverByTwo(const Stage& stage, bool byProducts, bool isTop) {
    for (std::size_t side = 0; side < 2; ++side) {
        const Rows& rows = stage.rows[side];
        const std::uint32_t all = rows.sample([](std::size_t) { return ~std::uint64_t{0}; });
        const std::vector<Term>& terms = (byProducts ? stage.products : stage.terms)[side];
        for (auto second = terms.begin(); second != terms.end(); ++second) {
            for (auto first = terms.begin(); first != second; ++first) {
                if (first->score + second->score < all ||
                    !rows.misses([&](std::size_t word) { return ~((*first)(word) | (*second)(word)); }))
                    continue;
                const Fanins pair = {!first->first.literal, !second->first.literal};
                if (isTop && !byProducts && std::ranges::is_permutation(pair, m_question.present))
                    continue;
                const Literal left = build(*first);
                return m_plan->addOr(left, build(*second)) ^ (side == 0);
            }
        }
    }
    return std::nullopt;
}

void Resynthesis::findProducts(Stage& stage) {
    constexpr std::size_t mostFactors = 48;
    constexpr std::size_t mostProducts = 96;
    stage.others.resize(std::min(stage.others.size(), mostFactors));
    for (std::size_t side = 0; side < 2; ++side) {
        std::vector<Term>& products = stage.products[side];
        products.clear();
        const Rows& against = stage.rows[1 - side];
        const auto factor = [&](std::size_t index) {
            return Signal{stage.others[index / 2].literal ^ (index % 2 != 0), stage.others[index / 2].words};
        };
        // Each factor's first and last word on the other side, which nearly always rule a product out.
        std::array<std::array<std::uint64_t, 2>, 2 * mostFactors> probes;
        for (std::size_t second = 0; second < 2 * stage.others.size() && products.size() < mostProducts; ++second) {
            const auto probe = [&](std::size_t at) { return factor(second)(against.places[at]) & against.words[at]; };
            probes[second] = {probe(0), probe(against.count - 1)};
            for (std::size_t first = 0; first < second / 2 * 2; ++first) {
                if (((probes[first][0] & probes[second][0]) | (probes[first][1] & probes[second][1])) != 0)
                    continue;
                if (Term term{factor(first), factor(second)}; against.misses(term) && !stage.rows[side].misses(term)) {
                    term.score = stage.rows[side].sample(term);
                    products.push_back(term);
                }
            }
        }
    }
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than mostGates.
std::optional<Literal> Resynthesis::peel(std::uint32_t depth, std::uint32_t budget, std::size_t tries) {
    Stage& stage = m_stages[depth];
    Stage& rest = m_stages[depth + 1];
    for (std::size_t side = 0; side < 2; ++side) {
        std::vector<Term>& terms = stage.terms[side];
        rest.rows[1 - side] = stage.rows[1 - side];
        for (std::size_t index = 0; index < std::min(tries, terms.size()); ++index) {
            const auto term = terms.begin() + static_cast<std::ptrdiff_t>(index);
            std::iter_swap(term, std::ranges::max_element(term, terms.end(), {}, &Term::score));
            rest.rows[side].keepMissed(stage.rows[side], *term);
            if (const std::optional<Literal> other = search(depth + 1, budget - 1))
                return m_plan->addOr(term->first.literal, *other ^ (side == 0)) ^ (side == 0);
        }
    }
    return std::nullopt;
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than mostGates.
std::optional<Literal> Resynthesis::search(std::uint32_t depth, std::uint32_t budget) {
    constexpr std::size_t triesForTwo = 4;
    constexpr std::size_t triesForThree = 2;
    Stage& stage = m_stages[depth];
    std::optional<Literal> found = classify(stage);
    if (!found && budget >= 1)
        found = coverByTwo(stage, false, depth == 0);
    if (!found && budget >= 2)
        found = peel(depth, 2, depth == 0 ? triesForTwo : triesForThree);
    if (!found && budget >= 3) {
        findProducts(stage);
        found = coverByTwo(stage, true, depth == 0);
    }
    if (!found && budget >= 3)
        found = peel(depth, budget, triesForThree);
    return found;
}

} // namespace fraig::restructure
