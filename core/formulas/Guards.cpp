// Comparisons with constants and long conjunctions are too many to list. But given a guess that is often right, the
// rows in which it is wrong show them: the values that an operand takes there give a bound, and a conjunction grows
// by whichever condition best sheds those rows.

#include "core/formulas/Guards.h"

namespace fraig::formulas {
namespace {

constexpr std::size_t mostConjuncts = 5;

void addBounds(std::vector<Condition>& found, const Table& table, const Operand& operand, const Column& right,
               const Rows& wrong) {
    const Values values = valuesOf(std::span(table.inputs).subspan(operand.firstInput, operand.width));
    table.budget.spend(8 * values.size());
    const auto [low, high] = std::ranges::minmax(wrong.list, {}, [&](std::uint32_t row) { return values[row]; });
    const auto add = [&](Op op, std::uint64_t bound) {
        const Term term = make(op, {operand.asUnsigned(), numberTerm(bound)});
        Column holding = table.evaluate(term, 1)[0];
        // A bound that leaves out many of the rows in which the guess is right is an accident of the sample.
        if (4 * countOfBoth(holding, right) >= 3 * countOf(right))
            found.push_back({term, std::move(holding)});
    };
    if (values[low] == values[high])
        return add(Op::Unequal, values[low]);
    if (values[low] > 0)
        add(Op::Less, values[low]);
    add(Op::Greater, values[high]);
}

std::optional<Condition> conjunction(const Table& table, const Stock& stock, Column right, Column wrong) {
    Term term;
    for (std::size_t conjuncts = 0; conjuncts < mostConjuncts; ++conjuncts) {
        table.budget.spend(6 * right.size() * stock.conditions.size());
        const double share = static_cast<double>(countOf(right)) / (countOf(right) + countOf(wrong));
        const Condition* best = nullptr;
        double bestGain = 0;
        for (const Condition& condition : stock.conditions) {
            const auto kept = static_cast<double>(countOfBoth(condition.rows, right));
            const double gain = kept == 0 ? 0 : kept * (kept / (kept + countOfBoth(condition.rows, wrong)) - share);
            if (gain > bestGain)
                std::tie(best, bestGain) = std::pair(&condition, gain);
        }
        if (best == nullptr)
            break;
        term = term ? make(Op::Both, {term, best->term}) : best->term;
        right = intersection(std::move(right), best->rows);
        wrong = intersection(std::move(wrong), best->rows);
        if (countOf(wrong) == 0)
            return Condition{term, std::move(right)};
    }
    return std::nullopt;
}

} // namespace

std::vector<Condition> guardsFor(const Table& table, const Stock& stock, const Term& guess, const Rows& rows) {
    const Rows wrong(intersection(table.misses(guess), rows.mask));
    const Column right = intersection(complement(wrong.mask), rows.mask);
    std::vector<Condition> found;
    if (wrong.list.empty() || !isWorthAnArm(countOf(right), rows))
        return found;
    for (const Operand& operand : table.operands) {
        if (operand.width > 1 && operand.width <= 64)
            addBounds(found, table, operand, right, wrong);
    }
    if (std::optional<Condition> learnt = conjunction(table, stock, right, wrong.mask))
        found.push_back(std::move(*learnt));
    return found;
}

} // namespace fraig::formulas
