#include "core/formulas/Table.h"

#include "core/formulas/Assignment.h"

#include <bit>

namespace fraig::formulas {

Rows::Rows(Column rows) : mask(std::move(rows)) {
    list.reserve(countOf(mask));
    for (std::uint32_t at = 0; at < mask.size(); ++at) {
        for (std::uint64_t rest = mask[at]; rest != 0; rest &= rest - 1)
            list.push_back(64 * at + std::countr_zero(rest));
    }
}

std::vector<std::uint32_t> Rows::spread(std::size_t count) const {
    std::vector<std::uint32_t> picked(std::min(count, list.size()));
    for (std::size_t index = 0; index < picked.size(); ++index)
        picked[index] = list[index * list.size() / picked.size()];
    return picked;
}

Column intersection(Column left, const Column& right) {
    std::ranges::transform(left, right, left.begin(), std::bit_and());
    return left;
}

Column complement(Column column) {
    std::ranges::transform(column, column.begin(), std::bit_not());
    return column;
}

std::size_t countOf(const Column& column) {
    return countOfBoth(column, column);
}

std::size_t countOfBoth(const Column& left, const Column& right) {
    std::size_t count = 0;
    for (std::size_t at = 0; at < left.size(); ++at)
        count += std::popcount(left[at] & right[at]);
    return count;
}

Values valuesOf(std::span<const Column> bits) {
    Values values(64 * bits[0].size());
    for (std::size_t at = 0; at < bits[0].size(); ++at) {
        std::uint64_t* const square = values.data() + 64 * at;
        for (std::size_t bit = 0; bit < std::min<std::size_t>(bits.size(), 64); ++bit)
            square[bit] = bits[bit][at];
        // Transposes 64 by 64 bits by swapping the off-diagonal quarters of ever smaller squares.
        std::uint64_t low = 0xFFFFFFFF;
        for (unsigned half = 32; half != 0; half /= 2, low ^= low << half) {
            for (unsigned row = 0; row < 64; row = (row + half + 1) & ~half) {
                const std::uint64_t swapped = (square[row] >> half ^ square[row + half]) & low;
                square[row] ^= swapped << half;
                square[row + half] ^= swapped;
            }
        }
    }
    return values;
}

Columns Table::evaluate(const Term& term, std::size_t bitCount) const {
    // Paid for first, since a product of very wide words would not fit in memory.
    const std::size_t widest = std::max(bitCount, term->width);
    const bool isQuadratic =
        hasPart(term, [](const TermNode& part) { return part.op >= Op::Multiply && part.op <= Op::Remainder; });
    budget.spend(widest * (30 * term->size + (isQuadratic ? 40 * widest : 0)));
    Logic logic(inputs.size());
    Assignment assignment = assign(logic, term, bitCount);
    assignment.bits.push_back(assignment.unknown);
    return logic.simulate(inputs, assignment.bits, budget);
}

Column Table::misses(const Term& term) const {
    const Columns bits = evaluate(term, width());
    Column rows(word[0].size());
    for (std::size_t bit = 0; bit < width(); ++bit) {
        for (std::size_t at = 0; at < rows.size(); ++at)
            rows[at] |= (bits[bit][at] ^ word[bit][at]) & ~bits.back()[at];
    }
    return rows;
}

} // namespace fraig::formulas
