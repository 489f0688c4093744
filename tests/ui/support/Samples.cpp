#include "tests/ui/support/Samples.h"

#include <fmt/format.h>

#include <vector>

namespace fraig::ui::test {

namespace {

/// Works in AIGER literals.
class AigerText {
public:
    explicit AigerText(unsigned inputs) : m_inputs(inputs), m_variables(inputs) {}

    unsigned both(unsigned left, unsigned right) {
        m_ands += fmt::format("{} {} {}\n", 2 * ++m_variables, left, right);
        return 2 * m_variables;
    }
    unsigned either(unsigned left, unsigned right) { return both(left ^ 1U, right ^ 1U) ^ 1U; }
    unsigned differ(unsigned left, unsigned right) {
        const unsigned all = both(left, right);
        return both(all ^ 1U, either(left, right));
    }

    std::vector<unsigned> product(unsigned firstOfLeft, unsigned firstOfRight, unsigned bits) {
        std::vector<unsigned> sum(2 * bits);
        for (unsigned row = 0; row < bits; ++row) {
            unsigned carry = 0;
            for (unsigned column = 0; column < bits; ++column) {
                const unsigned term = both(2 * (firstOfLeft + row), 2 * (firstOfRight + column));
                const unsigned generate = both(sum[row + column], term);
                const unsigned half = differ(sum[row + column], term);
                sum[row + column] = differ(half, carry);
                carry = either(generate, both(half, carry));
            }
            sum[row + bits] = carry;
        }
        return sum;
    }

    [[nodiscard]] std::string finish(const std::vector<unsigned>& outputs) const {
        std::string text =
            fmt::format("aag {} {} 0 {} {}\n", m_variables, m_inputs, outputs.size(), m_variables - m_inputs);
        for (unsigned input = 1; input <= m_inputs; ++input)
            text += fmt::format("{}\n", 2 * input);
        for (const unsigned output : outputs)
            text += fmt::format("{}\n", output);
        return text + m_ands;
    }

private:
    unsigned m_inputs;
    unsigned m_variables;
    std::string m_ands;
};

} // namespace

std::string chainCircuit(unsigned ands) {
    AigerText circuit(2);
    unsigned last = circuit.both(2, 4);
    for (unsigned made = 1; made < ands; ++made)
        last = circuit.both(last, last);
    return circuit.finish({last});
}

std::string commutedProducts(unsigned bits) {
    AigerText circuit(2 * bits);
    const std::vector<unsigned> forward = circuit.product(1, bits + 1, bits);
    const std::vector<unsigned> backward = circuit.product(bits + 1, 1, bits);
    std::vector<unsigned> outputs(forward.size());
    for (std::size_t bit = 0; bit < outputs.size(); ++bit)
        outputs[bit] = circuit.differ(forward[bit], backward[bit]);
    return circuit.finish(outputs);
}

} // namespace fraig::ui::test
