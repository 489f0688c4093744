// The one place that gives a term its meaning. Verilog finds an expression's width and type from the leaves up, and
// then hands both down to each operand that is not self-determined. So one unsigned operand makes a whole sum unsigned,
// and a wide word on the left keeps a carry that a narrow one loses.

#include "core/formulas/Assignment.h"

#include "core/base/Reversed.h"

namespace fraig::formulas {
namespace {

class Assigner {
public:
    explicit Assigner(Logic& logic) : m_logic(logic) {}

    [[nodiscard]] Literal unknown() const { return m_unknown; }

    /// `width` is at least the term's own.
    Bus inContext(const TermNode& term, std::size_t width, bool isSigned) {
        const auto part = [&](std::size_t index) { return inContext(*term.parts[index], width, isSigned); };
        switch (term.op) {
        case Op::Invert:
            return inverted(part(0));
        case Op::Negate:
            return negatedIf(Literal::one(), part(0));
        case Op::ShiftLeft:
        case Op::ShiftRight:
        case Op::ShiftSigned: {
            const Bus value = part(0);
            const Literal fill = term.op == Op::ShiftSigned && isSigned ? value.back() : Literal::zero();
            return shifted(value, alone(term.parts[1]), term.op == Op::ShiftLeft, fill);
        }
        case Op::Choose: {
            const Literal select = m_logic.any(alone(term.parts[0]));
            const Literal outer = m_chosen;
            m_chosen = m_logic.both(outer, select);
            const Bus ifOne = part(1);
            m_chosen = m_logic.both(outer, !select);
            const Bus ifZero = part(2);
            m_chosen = outer;
            return chosen(select, ifOne, ifZero);
        }
        case Op::Multiply:
        case Op::Divide:
        case Op::Remainder:
        case Op::Add:
        case Op::Subtract:
        case Op::And:
        case Op::Xor:
        case Op::Or: {
            const Bus left = part(0);
            return combined(term.op, left, part(1), isSigned);
        }
        default:
            Bus bits = selfDetermined(term);
            bits.resize(width, isSigned ? Literal(bits.back()) : Literal::zero());
            return bits;
        }
    }

private:
    Bus alone(const Term& term) { return inContext(*term, term->width, term->isSigned); }

    Bus selfDetermined(const TermNode& term) {
        Bus bits = term.bits;
        switch (term.op) {
        case Op::Name:
        case Op::Number:
            return bits;
        case Op::Signed:
        case Op::Unsigned:
        case Op::Join:
            for (const Term& part : Reversed(term.parts))
                std::ranges::copy(alone(part), std::back_inserter(bits));
            return bits;
        case Op::Repeat:
            for (const Bus once = alone(term.parts[1]); bits.size() < term.width;)
                std::ranges::copy(once, std::back_inserter(bits));
            return bits;
        case Op::Not:
            return {!m_logic.any(alone(term.parts[0]))};
        case Op::All:
            return {!m_logic.any(inverted(alone(term.parts[0])))};
        case Op::Parity:
            bits = {Literal::zero()};
            for (const Literal bit : alone(term.parts[0]))
                bits[0] = m_logic.differ(bits[0], bit);
            return bits;
        case Op::Both:
        case Op::Either: {
            const Literal left = m_logic.any(alone(term.parts[0]));
            const Literal right = m_logic.any(alone(term.parts[1]));
            return {term.op == Op::Both ? m_logic.both(left, right) : m_logic.either(left, right)};
        }
        default:
            return {compared(term.op, *term.parts[0], *term.parts[1])};
        }
    }

    Literal compared(Op op, const TermNode& first, const TermNode& second) {
        const std::size_t width = std::max(first.width, second.width);
        const bool isSigned = first.isSigned && second.isSigned;
        Bus left = inContext(first, width, isSigned);
        Bus right = inContext(second, width, isSigned);
        if (op == Op::Equal || op == Op::Unequal)
            return m_logic.any(combined(Op::Xor, left, right, false)) ^ (op == Op::Equal);
        left.back() = left.back() ^ isSigned;
        right.back() = right.back() ^ isSigned;
        if (op == Op::Greater || op == Op::AtMost)
            std::swap(left, right);
        Literal less;
        for (std::size_t bit = 0; bit < width; ++bit)
            less = m_logic.choose(m_logic.differ(left[bit], right[bit]), right[bit], less);
        return less ^ (op == Op::AtLeast || op == Op::AtMost);
    }

    Bus combined(Op op, Bus left, const Bus& right, bool isSigned) {
        if (op == Op::Multiply)
            return product(left, right);
        if (op == Op::Divide || op == Op::Remainder)
            return divided(op, left, right, isSigned);
        if (op == Op::Add || op == Op::Subtract) {
            add(left, op == Op::Add ? right : inverted(right), Literal(0, op == Op::Subtract));
            return left;
        }
        for (std::size_t bit = 0; bit < left.size(); ++bit)
            left[bit] = op == Op::And  ? m_logic.both(left[bit], right[bit])
                        : op == Op::Or ? m_logic.either(left[bit], right[bit])
                                       : m_logic.differ(left[bit], right[bit]);
        return left;
    }

    static Bus inverted(Bus bus) {
        for (Literal& bit : bus)
            bit = !bit;
        return bus;
    }

    Bus chosen(Literal select, Bus ifOne, const Bus& ifZero) {
        for (std::size_t bit = 0; bit < ifOne.size(); ++bit)
            ifOne[bit] = m_logic.choose(select, ifOne[bit], ifZero[bit]);
        return ifOne;
    }

    /// Returns the carry out.
    Literal add(Bus& sum, const Bus& addend, Literal carry) {
        for (std::size_t bit = 0; bit < sum.size(); ++bit) {
            const Literal generated = m_logic.both(sum[bit], addend[bit]);
            const Literal odd = m_logic.both(!generated, m_logic.either(sum[bit], addend[bit]));
            const Literal passed = m_logic.both(odd, carry);
            sum[bit] = m_logic.both(!passed, m_logic.either(odd, carry));
            carry = m_logic.either(generated, passed);
        }
        return carry;
    }

    Bus negatedIf(Literal condition, Bus bus) {
        for (Literal& bit : bus)
            bit = m_logic.differ(condition, bit);
        add(bus, Bus(bus.size()), condition);
        return bus;
    }

    Bus product(const Bus& left, const Bus& right) {
        Bus sum(left.size());
        for (std::size_t row = 0; row < sum.size(); ++row) {
            Bus addend(sum.size());
            for (std::size_t bit = row; bit < sum.size(); ++bit)
                addend[bit] = m_logic.both(left[bit - row], right[row]);
            add(sum, addend, Literal::zero());
        }
        return sum;
    }

    /// Long division of the magnitudes. The quotient is rounded to zero, and the remainder has the dividend's sign.
    Bus divided(Op op, const Bus& left, const Bus& right, bool isSigned) {
        m_unknown = m_logic.either(m_unknown, m_logic.both(m_chosen, !m_logic.any(right)));
        const Literal leftSign = isSigned ? left.back() : Literal::zero();
        const Literal rightSign = isSigned ? right.back() : Literal::zero();
        const Bus minus = inverted(negatedIf(rightSign, right));
        Bus quotient = negatedIf(leftSign, left);
        Bus rest;
        for (Literal& bit : Reversed(quotient)) {
            rest.insert(rest.begin(), bit);
            Bus reduced = rest;
            bit = add(reduced, minus, Literal::one());
            for (std::size_t above = rest.size(); above < minus.size(); ++above)
                bit = m_logic.both(bit, minus[above]);
            rest = chosen(bit, reduced, rest);
        }
        return op == Op::Divide ? negatedIf(m_logic.differ(leftSign, rightSign), quotient) : negatedIf(leftSign, rest);
    }

    Bus shifted(Bus value, const Bus& amount, bool toLeft, Literal fill) {
        Literal tooFar;
        std::size_t step = 1;
        for (const Literal select : amount) {
            if (step >= value.size()) {
                tooFar = m_logic.either(tooFar, select);
                continue;
            }
            Bus moved(value.size(), fill);
            std::copy_n(value.data() + (toLeft ? 0 : step), value.size() - step, moved.data() + (toLeft ? step : 0));
            value = chosen(select, moved, value);
            step *= 2;
        }
        return chosen(tooFar, Bus(value.size(), fill), value);
    }

    Logic& m_logic;
    /// 1 where every ?: around the current term picks it.
    Literal m_chosen = Literal::one();
    Literal m_unknown;
};

} // namespace

Assignment assign(Logic& logic, const Term& term, std::size_t width) {
    Assigner assigner(logic);
    Bus bits = assigner.inContext(*term, std::max(width, term->width), term->isSigned);
    bits.resize(width);
    return {std::move(bits), assigner.unknown()};
}

} // namespace fraig::formulas
