// If the word is a sum of multiples of some monomials, each row is a linear equation for the multiples, modulo 2^width.
// Gaussian elimination works in that ring if each pivot is the entry with the fewest factors of two, since that one
// divides the rest of its column.

#include "core/formulas/Fits.h"

#include <bit>

namespace fraig::formulas {
namespace {

constexpr std::size_t mostMultipliedWords = 4;
constexpr std::size_t mostSummands = 10;
/// Equations beyond one for each unknown, since some rows say nothing new.
constexpr std::size_t spareEquations = 16;

/// The product of up to two atoms.
struct Monomial {
    const Atom* first = nullptr;
    const Atom* second = nullptr;

    [[nodiscard]] std::uint64_t at(std::uint32_t row) const {
        return (first != nullptr ? first->values[row] : 1) * (second != nullptr ? second->values[row] : 1);
    }
    [[nodiscard]] Term times(std::uint64_t factor) const {
        Term term = factor == 1 && first != nullptr ? nullptr : numberTerm(factor);
        for (const Atom* const atom : {first, second}) {
            if (atom != nullptr)
                term = term ? make(Op::Multiply, {term, atom->term}) : atom->term;
        }
        return term;
    }
};

/// Newton's method doubles the number of correct bits, and an odd number is its own inverse modulo 8.
std::uint64_t inverseOfOdd(std::uint64_t odd) {
    std::uint64_t inverse = odd;
    for (int step = 0; step < 5; ++step)
        inverse *= 2 - odd * inverse;
    return inverse;
}

/// Each equation ends with its right side. Of the multiples that would do, it gives those nearest to 0. If there is
/// no solution, the result is arbitrary.
std::vector<std::int64_t> solveModulo(std::vector<Values> equations, std::uint64_t mask) {
    const std::size_t unknowns = equations[0].size() - 1;
    std::vector<std::size_t> pivotColumns;
    for (std::size_t column = 0; column < unknowns && pivotColumns.size() < equations.size(); ++column) {
        const std::span<Values> open = std::span(equations).subspan(pivotColumns.size());
        const auto twos = [&](const Values& equation) { return std::countr_zero(equation[column] & mask); };
        std::swap(open[0], *std::ranges::min_element(open, {}, twos));
        const int shift = twos(open[0]);
        if (shift == 64)
            continue;
        const std::uint64_t inverse = inverseOfOdd(open[0][column] >> shift);
        for (Values& equation : open.subspan(1)) {
            const std::uint64_t factor = (equation[column] >> shift) * inverse;
            for (std::size_t at = column; at <= unknowns; ++at)
                equation[at] -= factor * open[0][at];
        }
        pivotColumns.push_back(column);
    }
    std::vector<std::int64_t> multiples(unknowns);
    for (std::size_t pivot = pivotColumns.size(); pivot-- > 0;) {
        const Values& equation = equations[pivot];
        const std::size_t column = pivotColumns[pivot];
        std::uint64_t rest = equation.back();
        for (std::size_t at = column + 1; at < unknowns; ++at)
            rest -= equation[at] * static_cast<std::uint64_t>(multiples[at]);
        const int shift = std::countr_zero(equation[column]);
        const int freeBits = std::countl_zero(mask) + shift;
        const std::uint64_t multiple = (rest >> shift) * inverseOfOdd(equation[column] >> shift);
        multiples[column] = static_cast<std::int64_t>(multiple << freeBits) >> freeBits;
    }
    return multiples;
}

/// What is added comes before what is subtracted, and within each, products first and the constant last.
Term sumOf(std::vector<std::pair<Monomial, std::int64_t>> summands) {
    std::ranges::stable_sort(summands, {}, [](const auto& summand) {
        return std::tuple(summand.second < 0, summand.first.second == nullptr, summand.first.first == nullptr);
    });
    Term sum;
    for (const auto& [monomial, multiple] : summands) {
        const auto bits = static_cast<std::uint64_t>(multiple);
        const Term term = monomial.times(multiple < 0 ? -bits : bits);
        sum = sum            ? make(multiple < 0 ? Op::Subtract : Op::Add, {sum, term})
              : multiple < 0 ? make(Op::Negate, {term})
                             : term;
    }
    return sum;
}

} // namespace

Term fitPolynomial(const Table& table, const Stock& stock, std::span<const Atom> words, const Rows& rows) {
    std::vector<Monomial> monomials(1);
    for (const std::span<const Atom> atoms : {words, std::span(stock.flags)}) {
        for (const Atom& atom : atoms)
            monomials.push_back({&atom});
    }
    for (std::size_t second = 0; second < words.size() && words.size() <= mostMultipliedWords; ++second) {
        for (const Atom& first : words.first(second + 1)) {
            if (table.isFactor(first.term) && table.isFactor(words[second].term))
                monomials.push_back({&first, &words[second]});
        }
    }
    std::vector<Values> equations;
    for (const std::uint32_t row : rows.spread(monomials.size() + spareEquations)) {
        Values& equation = equations.emplace_back(monomials.size() + 1, stock.target[row]);
        std::ranges::transform(monomials, equation.begin(), [&](const Monomial& one) { return one.at(row); });
    }
    table.budget.spend(equations.size() * (60 + monomials.size() * (10 + monomials.size() / 2)));
    const std::vector<std::int64_t> multiples = solveModulo(std::move(equations), table.mask());

    std::vector<std::pair<Monomial, std::int64_t>> summands;
    for (std::size_t index = 0; index < monomials.size(); ++index) {
        if (multiples[index] != 0)
            summands.emplace_back(monomials[index], multiples[index]);
    }
    // A flag may be a carry, or one of several that are counted. Any other multiple is a choice in disguise.
    const auto isFlag = [](const auto& summand) {
        return summand.first.first != nullptr && summand.first.first->term->width == 1;
    };
    for (const auto& summand : summands) {
        const bool hasCompany = summands.size() > (multiples[0] != 0 ? 2U : 1U);
        if (isFlag(summand) && (!hasCompany || (summand.second != 1 && summand.second != -1)))
            return nullptr;
    }
    const auto holdsIn = [&](std::uint32_t row) {
        std::uint64_t sum = 0;
        for (const auto& [monomial, multiple] : summands)
            sum += monomial.at(row) * static_cast<std::uint64_t>(multiple);
        return (sum & table.mask()) == stock.target[row];
    };
    return summands.size() <= mostSummands && std::ranges::all_of(rows.list, holdsIn) ? sumOf(summands) : nullptr;
}

} // namespace fraig::formulas
