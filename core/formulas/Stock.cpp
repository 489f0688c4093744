// Terms are enumerated from the operands up, and one that has the values of an earlier one is dropped, so each function
// keeps its simplest form. Operators that look at high bits, such as / and >>, get only operands and are evaluated at
// full width. What is built on top of them can then be guessed from the lowest 64 bits, however wide the word is.

#include "core/formulas/Stock.h"

#include "core/base/Hash.h"

#include <bit>

namespace fraig::formulas {
namespace {

/// Pairs grow with the square of the operands. Past these counts they are left out.
constexpr std::size_t mostPairedWords = 6;
constexpr std::size_t mostPairedFlags = 10;
/// A word this narrow may be a selector: each of its bits and values is a condition.
constexpr std::uint32_t widestSelector = 4;
constexpr std::array<std::uint64_t, 8> commonDivisors = {3, 5, 6, 7, 9, 10, 60, 100};

std::uint64_t digestOf(const std::vector<std::uint64_t>& values) {
    std::uint64_t digest = 0;
    for (std::size_t index = 0; index < values.size(); ++index)
        digest += mix(index, values[index]);
    return digest;
}

/// With zeros in front, so that a carry or the high half of a product is kept.
Term widened(const Operand& operand, std::size_t extra) {
    return make(Op::Join, {sizedNumber(0, extra), operand.term()});
}

} // namespace

Stock::Stock(const Table& table) : target(valuesOf(table.word)), m_table(table) {
    for (const Operand& operand : table.operands) {
        std::vector<Atom>& list = operand.width == 1 ? flags : words;
        list.push_back(evaluated(operand.asUnsigned()));
        keep(list.back());
        if (operand.width > 1)
            m_wide.push_back(operand);
    }
}

Atom Stock::evaluated(const Term& term) const {
    Columns bits = m_table.evaluate(term, std::min<std::size_t>(m_table.width(), 64));
    Column unknown = countOf(bits.back()) == 0 ? Column() : bits.back();
    bits.pop_back();
    m_table.budget.spend(6 * target.size());
    return {shielded(term, m_table.width()), valuesOf(bits), std::move(unknown)};
}

void Stock::keep(Atom atom) {
    m_table.budget.spend(6 * target.size());
    if (m_seenAtoms.insert(digestOf(atom.values)).second)
        atoms.push_back(std::move(atom));
}

void Stock::keepCondition(const Condition& condition) {
    if (!m_seenConditions.insert(digestOf(condition.rows)).second)
        return;
    conditions.push_back(condition);
    conditions.push_back({opposite(condition.term), complement(condition.rows)});
    m_seenConditions.insert(digestOf(conditions.back().rows));
}

void Stock::addCondition(const Term& term) {
    keepCondition({term, m_table.evaluate(term, 1)[0]});
}

void Stock::addComparisons(const Operand& left, const Operand& right) {
    for (const Op op : {Op::Equal, Op::Less, Op::Greater})
        addCondition(make(op, {left.asUnsigned(), right.asUnsigned()}));
    for (const Op op : {Op::Less, Op::Greater})
        addCondition(make(op, {left.asSigned(), right.asSigned()}));
    if (left.width != right.width || m_wide.size() > 2)
        return;
    // No bit in common, and the carry out of the sum.
    addCondition(make(Op::Equal, {make(Op::And, {left.asUnsigned(), right.asUnsigned()}), numberTerm(0)}));
    addCondition(make(Op::ShiftRight, {make(Op::Add, {widened(left, 1), right.asUnsigned()}), numberTerm(left.width)}));
}

void Stock::addConditions() {
    for (const Operand& operand : m_table.operands) {
        if (operand.width == 1)
            addCondition(operand.asUnsigned());
    }
    const std::size_t flagConditions = conditions.size();
    for (const Operand& operand : m_wide) {
        const bool isSelector = operand.width <= widestSelector;
        for (std::uint64_t value = 0; value < (isSelector ? 1U << operand.width : 1); ++value)
            addCondition(make(Op::Equal, {operand.asUnsigned(), numberTerm(value)}));
        addCondition(make(Op::All, {operand.term()}));
        addCondition(make(Op::Parity, {operand.term()}));
        for (std::uint32_t bit = 0; bit < operand.width; ++bit) {
            if (isSelector || bit == 0 || bit == operand.width - 1)
                addCondition(operand.part(bit, 1).term());
        }
    }
    for (std::size_t second = 0; second < m_wide.size() && m_wide.size() <= mostPairedWords; ++second) {
        for (std::size_t first = 0; first < second; ++first)
            addComparisons(m_wide[first], m_wide[second]);
    }
    for (const Condition& condition : conditions)
        keep({condition.term, valuesOf({&condition.rows, 1})});
    for (std::size_t second = 0; second < flagConditions && flags.size() <= mostPairedFlags; ++second) {
        for (std::size_t first = 0; first < second; ++first)
            keepCondition({make(Op::Both, {conditions[first].term, conditions[second].term}),
                           intersection(conditions[first].rows, conditions[second].rows)});
    }
}

void Stock::addRingOperations() {
    const auto combine = [&](Op op, const Atom& left, const Atom& right) {
        Values values(target.size());
        for (std::size_t row = 0; row < values.size(); ++row)
            values[row] = apply(op, left.values[row], right.values[row]) & m_table.mask();
        keep({make(op, {left.term, right.term}), std::move(values)});
    };
    std::vector<Atom> inverses;
    for (const Atom& word : words)
        keep(inverses.emplace_back(evaluated(make(Op::Invert, {word.term}))));
    for (std::size_t second = 0; second < words.size(); ++second) {
        for (std::size_t first = 0; first < second; ++first) {
            for (const Op op : {Op::Xor, Op::And, Op::Or, Op::Add, Op::Subtract})
                combine(op, words[first], words[second]);
            combine(Op::Subtract, words[second], words[first]);
            combine(Op::And, words[first], inverses[second]);
            combine(Op::And, inverses[first], words[second]);
        }
        for (const Atom& first : std::span(words).first(second + 1)) {
            if (m_table.isFactor(first.term) && m_table.isFactor(words[second].term))
                combine(Op::Multiply, first, words[second]);
        }
        keep(evaluated(make(Op::Negate, {words[second].term})));
    }
    // Two thirds of a majority.
    if (words.size() == 3)
        add(Op::Or, make(Op::And, {words[0].term, words[1].term}), make(Op::And, {words[0].term, words[2].term}));
}

void Stock::addShifts(const Operand& value) {
    const auto amountBits = static_cast<std::uint32_t>(std::bit_width(value.width - 1));
    for (const Operand& other : m_table.operands) {
        if (other.firstInput == value.firstInput || other.width == 1 || !m_table.isFactor(value.term()))
            continue;
        std::vector<Term> amounts = {other.term()};
        if (other.width > amountBits && amountBits > 1)
            amounts.push_back(other.part(0, amountBits).term());
        const Term plain = value.asUnsigned();
        for (const Term& amount : amounts) {
            add(Op::ShiftLeft, plain, amount);
            add(Op::ShiftRight, plain, amount);
            add(Op::ShiftSigned, value.asSigned(), amount);
            if (amount->width > amountBits || value.width != m_table.width())
                continue;
            const Term back = make(Op::Subtract, {numberTerm(value.width), shielded(amount, 1)});
            add(Op::Or, make(Op::ShiftLeft, {plain, amount}), make(Op::ShiftRight, {plain, back}));
            add(Op::Or, make(Op::ShiftRight, {plain, amount}), make(Op::ShiftLeft, {plain, back}));
        }
    }
    add(Op::ShiftLeft, sizedNumber(1, m_table.width()), value.term());
}

void Stock::addWideOperations(const Operand& left, const Operand& right) {
    for (const Op op : {Op::Divide, Op::Remainder}) {
        if (m_table.width() == 1 || !m_table.isFactor(left.term()) || !m_table.isFactor(right.term()))
            break;
        add(op, left.asUnsigned(), right.asUnsigned());
        add(op, left.asSigned(), right.asSigned());
    }
    if (left.firstInput > right.firstInput || left.width != right.width)
        return;
    // The mean, the carry out of a sum with a carry in, and the high half of the product.
    const Term sum = make(Op::Add, {widened(left, 1), right.asUnsigned()});
    add(Op::ShiftRight, sum, numberTerm(1));
    for (std::size_t flag = 0; flag < flags.size() && m_table.width() == 1; ++flag)
        add(Op::ShiftRight, make(Op::Add, {sum, flags[flag].term}), numberTerm(left.width));
    if (m_table.width() == left.width)
        add(Op::ShiftRight, make(Op::Multiply, {widened(left, left.width), right.asUnsigned()}),
            numberTerm(left.width));
}

void Stock::addConstantOperations(const Operand& operand) {
    const Term plain = operand.asUnsigned();
    for (std::uint32_t step = 1; step < std::min(operand.width, 64U); ++step) {
        add(Op::ShiftRight, plain, numberTerm(step));
        add(Op::ShiftLeft, plain, numberTerm(step));
        if (operand.width == m_table.width())
            add(Op::Join, operand.part(0, step).term(), operand.part(step, operand.width - step).term());
    }
    for (const std::uint64_t divisor : commonDivisors) {
        if (words.size() > 1 || operand.width < std::bit_width(divisor))
            break;
        add(Op::Divide, plain, numberTerm(divisor));
        add(Op::Remainder, plain, numberTerm(divisor));
    }
}

void Stock::addOperations() {
    if (m_wide.size() > mostPairedWords)
        return;
    if (std::ranges::any_of(m_wide, [&](const Operand& operand) { return operand.width < m_table.width(); })) {
        for (const Operand& operand : m_wide)
            keep(signedWords.emplace_back(
                evaluated(m_table.isFactor(operand.term()) ? operand.asSigned() : operand.asUnsigned())));
    }
    addRingOperations();
    // These are dear, and a word that is made of many others seldom needs them.
    constexpr std::size_t mostDividedWords = 4;
    constexpr std::size_t mostShiftedWords = 3;
    for (const Operand& left : m_wide) {
        addShifts(left);
        for (const Operand& right : m_wide) {
            if (&left != &right && m_wide.size() <= mostDividedWords)
                addWideOperations(left, right);
        }
        if (m_wide.size() <= mostShiftedWords && m_table.width() > 1)
            addConstantOperations(left);
    }
}

} // namespace fraig::formulas
