#include "core/formulas/Logic.h"

#include "core/circuit/CircuitBuilder.h"
#include "core/circuit/FaninTable.h"

namespace fraig::formulas {

Literal Logic::both(Literal left, Literal right) {
    if (const std::optional<Literal> folded = trivialAnd(left, right))
        return *folded;
    m_ands.push_back({left, right});
    return Literal(static_cast<Gate>(m_inputCount + m_ands.size()));
}

Literal Logic::choose(Literal select, Literal ifOne, Literal ifZero) {
    if (ifOne == ifZero)
        return ifOne;
    const Literal first = both(select, ifOne);
    return either(first, both(!select, ifZero));
}

Literal Logic::any(const Bus& bus) {
    Literal result;
    for (const Literal bit : bus)
        result = either(result, bit);
    return result;
}

Columns Logic::simulate(const Columns& inputs, const Bus& outputs, Budget& budget) const {
    constexpr std::size_t stride = 4;
    using Stretch = std::array<std::uint64_t, stride>;
    const std::size_t length = inputs.front().size();
    std::vector<Stretch> values(1 + m_inputCount + m_ands.size());
    budget.spend(20 * values.size() + 50 * outputs.size());
    Columns results(outputs.size(), Column(length));
    for (std::size_t start = 0; start < length; start += stride) {
        budget.spend(4 * (values.size() + m_inputCount + outputs.size()));
        const std::size_t count = std::min(stride, length - start);
        Stretch* next = values.data() + 1;
        for (const Column& column : inputs)
            std::copy_n(column.data() + start, count, (next++)->data());
        for (const auto& [left, right] : m_ands) {
            const Stretch first = values[left.gate()];
            const Stretch second = values[right.gate()];
            for (std::size_t at = 0; at < stride; ++at)
                (*next)[at] = (first[at] ^ left.mask()) & (second[at] ^ right.mask());
            ++next;
        }
        for (std::size_t output = 0; output < outputs.size(); ++output) {
            for (std::size_t at = 0; at < count; ++at)
                results[output][start + at] = values[outputs[output].gate()][at] ^ outputs[output].mask();
        }
    }
    return results;
}

CircuitPtr Logic::circuit(const Bus& outputs) const {
    // The builder numbers gates as this class does.
    CircuitBuilder builder;
    for (std::size_t position = 0; position < m_inputCount; ++position)
        builder.addInput();
    for (const auto& [left, right] : m_ands)
        builder.addAnd(left, right);
    for (const Literal output : outputs)
        builder.addOutput(output);
    return std::move(builder).finish();
}

} // namespace fraig::formulas
