// A bit that is only wired has the same column as its source. Taking the longest run of such bits each time, from the
// lowest up, gives slices, constant shifts, rotations, extensions and shift registers in their fewest pieces.

#include "core/formulas/Fits.h"

namespace fraig::formulas {
namespace {

/// Whether valueOf() has all of it.
bool numberFits(const Term& number) {
    return std::count(number->bits.begin() + std::min<std::size_t>(number->width, 64), number->bits.end(),
                      Literal::one()) == 0;
}

class Wiring {
public:
    Wiring(const Table& table, const Rows& rows) : m_table(table), m_rows(rows.mask), m_zero(rows.mask.size()) {}

    /// The widest term for the bits from `first` up, or null.
    [[nodiscard]] Term pieceAt(std::size_t first) const {
        m_table.budget.spend(10 * m_table.inputs.size());
        const std::span<const Column> word = m_table.word.subspan(first);
        Bits constant;
        for (const Column& bit : word) {
            if (!same(bit, m_zero, false) && !same(bit, m_zero, true))
                break;
            constant.push_back(same(bit, m_zero, true));
        }
        Term best = constant.empty() ? nullptr : sizedNumber(constant);
        for (const bool inverted : {false, true}) {
            for (const Operand& operand : m_table.operands) {
                for (std::uint32_t start = 0; start < operand.width; ++start)
                    improve(best, word, operand, start, inverted);
            }
        }
        return best;
    }

private:
    void improve(Term& best, std::span<const Column> word, const Operand& operand, std::uint32_t start,
                 bool inverted) const {
        const Column* const source = &m_table.inputs[operand.firstInput + start];
        std::uint32_t run = 0;
        while (run < word.size() && start + run < operand.width && same(word[run], source[run], inverted))
            ++run;
        std::uint32_t copies = 0;
        while (run > 0 && copies < word.size() && same(word[copies], *source, inverted))
            ++copies;
        m_table.budget.spend((run + copies) * m_rows.size());
        if (std::max(run, copies) <= (best ? best->width : 0))
            return;
        best = operand.part(start, copies > run ? 1 : run).asUnsigned();
        if (inverted)
            best = make(best->width == 1 ? Op::Not : Op::Invert, {best});
        if (copies > run)
            best = make(Op::Repeat, {numberTerm(copies), best});
    }

    [[nodiscard]] bool same(const Column& left, const Column& right, bool inverted) const {
        for (std::size_t at = 0; at < m_rows.size(); ++at) {
            if (((left[at] ^ (inverted ? ~right[at] : right[at])) & m_rows[at]) != 0)
                return false;
        }
        return true;
    }

    const Table& m_table;
    const Column& m_rows;
    Column m_zero;
};

} // namespace

Term fitWiring(const Table& table, const Rows& rows) {
    const Wiring wiring(table, rows);
    std::vector<Term> pieces;
    for (std::size_t bit = 0; bit < table.width(); bit += pieces.front()->width) {
        const Term piece = wiring.pieceAt(bit);
        if (!piece)
            return nullptr;
        pieces.insert(pieces.begin(), piece);
    }
    // One flag in several places only chooses between two constants.
    for (const Operand& operand : table.operands) {
        const auto isIt = [&](const TermNode& part) {
            return part.op == Op::Name && part.bits[0] == Logic::input(operand.firstInput);
        };
        if (operand.width == 1 &&
            std::ranges::count_if(pieces, [&](const Term& one) { return hasPart(one, isIt); }) > 1)
            return nullptr;
    }
    const Term top = pieces.front();
    if (pieces.size() == 1)
        return top->op == Op::Number && numberFits(top) ? numberTerm(valueOf(top)) : top;
    if (top->op == Op::Number && std::ranges::count(top->bits, Literal::one()) == 0)
        pieces.erase(pieces.begin());
    return pieces.size() == 1 && pieces[0]->op != Op::Invert ? pieces[0] : make(Op::Join, pieces);
}

} // namespace fraig::formulas
