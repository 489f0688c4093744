// Trying every pair of atoms would take quadratic time. But + - and ^ can be undone, so for each atom the values that
// its partner must have are known, and are looked up by a fingerprint of a few rows. For & and |, only the few atoms
// that cover the word, or that it covers, can take part.

#include "core/formulas/Fits.h"

#include "core/base/Hash.h"

#include <bit>
#include <utility>

namespace fraig::formulas {
namespace {

/// Atoms that are tried as partners of one atom, and guesses that are collected.
constexpr std::size_t mostPartners = 12;
constexpr std::size_t mostGuesses = 64;

/// Operands are written in the order in which they were declared.
Literal firstInputOf(const Term& term) {
    Literal first = term->op == Op::Name ? term->bits[0] : SignalBit::absent;
    for (const Term& part : term->parts)
        first = std::min(first, firstInputOf(part));
    return first;
}

class AtomFitter {
public:
    AtomFitter(const Table& table, const Stock& stock, const Rows& rows)
        : m_table(table), m_stock(stock), m_rows(rows.list), m_mask(table.mask()),
          m_probes(rows.spread(std::clamp<std::size_t>(96 / table.width(), 8, 48))) {}

    std::vector<Term> run() {
        m_table.budget.spend(m_stock.atoms.size() * 40);
        for (const Atom& atom : m_stock.atoms)
            tryAlone(atom);
        if (!m_guesses.empty())
            return m_guesses;
        m_table.budget.spend(m_stock.atoms.size() * (150 + 12 * m_probes.size() + 10 * m_stock.words.size()));
        tryCovers(Op::And);
        tryCovers(Op::Or);
        lookUpPartners();
        for (std::size_t index = 0; index < m_stock.atoms.size() && m_table.width() > 1; ++index) {
            const Atom& atom = m_stock.atoms[index];
            if (atom.term->width > 1)
                tryConstants(atom);
            for (const Atom& word : m_stock.words) {
                if (m_table.isFactor(atom.term) && m_table.isFactor(word.term))
                    tryPair(Op::Multiply, atom, word);
            }
        }
        return m_guesses;
    }

private:
    template <typename Test>
    bool inAllRows(const Test& test) {
        if (m_guesses.size() >= mostGuesses || !std::ranges::all_of(m_probes, test))
            return false;
        const auto miss = std::ranges::find_if_not(m_rows, test);
        m_table.budget.spend(2 * static_cast<Work>(miss - m_rows.begin()));
        return miss == m_rows.end();
    }

    template <typename Value>
    bool gives(const Value& value) {
        return inAllRows([&](std::uint32_t row) { return (value(row) & m_mask) == m_stock.target[row]; });
    }

    void tryAlone(const Atom& atom) {
        const auto isUnknown = [&](std::uint32_t row) { return !atom.unknown.empty() && bitAt(atom.unknown, row); };

        if (inAllRows([&](std::uint32_t row) { return atom.values[row] == m_stock.target[row] || isUnknown(row); }))
            m_guesses.push_back(atom.term);
    }

    void tryPair(Op op, const Atom& left, const Atom& right) {
        if (!gives([&](std::uint32_t row) { return apply(op, left.values[row], right.values[row]); }))
            return;
        const bool isLogical = left.term->width == 1 && right.term->width == 1 && (op == Op::And || op == Op::Or);
        std::vector<Term> parts = {left.term, right.term};
        if (op != Op::Subtract)
            std::ranges::stable_sort(parts, {}, firstInputOf);
        m_guesses.push_back(make(!isLogical ? op : op == Op::And ? Op::Both : Op::Either, std::move(parts)));
    }

    void tryConstants(const Atom& atom) {
        const std::uint64_t own = atom.values[m_rows[0]];
        const std::uint64_t wanted = m_stock.target[m_rows[0]];
        const std::uint64_t flips = own ^ wanted;
        if (gives([&](std::uint32_t row) { return atom.values[row] ^ flips; }))
            m_guesses.push_back(flips == m_mask ? make(Op::Invert, {atom.term})
                                                : make(Op::Xor, {atom.term, numberTerm(flips)}));
        const std::uint64_t up = (wanted - own) & m_mask;
        const std::uint64_t down = (own - wanted) & m_mask;
        if (gives([&](std::uint32_t row) { return atom.values[row] + up; }))
            m_guesses.push_back(make(up <= down ? Op::Add : Op::Subtract, {atom.term, numberTerm(std::min(up, down))}));
        const std::uint64_t total = (wanted + own) & m_mask;
        if (gives([&](std::uint32_t row) { return total - atom.values[row]; }))
            m_guesses.push_back(total == 0 ? make(Op::Negate, {atom.term})
                                           : make(Op::Subtract, {numberTerm(total), atom.term}));
    }

    template <typename Value>
    [[nodiscard]] std::uint64_t fingerprint(const Value& value) const {
        std::uint64_t print = 0;
        for (const std::uint32_t row : m_probes)
            print = std::rotl(print, 23) * 0x9E3779B97F4A7C15 + (value(row) & m_mask);
        return mix(0, print);
    }

    void lookUpPartners() {
        // Chains of atoms by fingerprint, the simplest first.
        const std::vector<Atom>& atoms = m_stock.atoms;
        std::vector<std::size_t> heads(std::bit_ceil(4 * atoms.size()), atoms.size());
        std::vector<std::size_t> next(atoms.size());
        for (std::size_t index = atoms.size(); index-- > 0;) {
            const std::uint64_t print = fingerprint([&](std::uint32_t row) { return atoms[index].values[row]; });
            next[index] = std::exchange(heads[print & (heads.size() - 1)], index);
        }
        const auto lookUp = [&](Op op, const Atom& right, auto undo) {
            const std::uint64_t print =
                fingerprint([&](std::uint32_t row) { return undo(m_stock.target[row], right.values[row]); });
            std::size_t index = heads[print & (heads.size() - 1)];
            for (std::size_t tries = 0; index < atoms.size() && tries < mostPartners; ++tries, index = next[index]) {
                if (op == Op::Subtract || &atoms[index] < &right)
                    tryPair(op, atoms[index], right);
            }
        };
        for (const Atom& right : atoms) {
            lookUp(Op::Xor, right, std::bit_xor());
            if (m_table.width() > 1) {
                lookUp(Op::Add, right, std::minus());
                lookUp(Op::Subtract, right, std::plus());
            }
        }
    }

    void tryCovers(Op op) {
        const Values& target = m_stock.target;
        std::uint64_t constant = target[m_rows[0]];
        for (const std::uint32_t row : m_rows)
            constant = op == Op::And ? constant | target[row] : constant & target[row];
        std::vector<const Atom*> covers;
        for (const Atom& atom : m_stock.atoms) {
            if (covers.size() == mostPartners ||
                !gives([&](std::uint32_t row) { return apply(op, atom.values[row], target[row]); }))
                continue;
            if (gives([&](std::uint32_t row) { return apply(op, atom.values[row], constant); }))
                m_guesses.push_back(make(op, {atom.term, numberTerm(constant)}));
            for (const Atom* const earlier : covers)
                tryPair(op, *earlier, atom);
            covers.push_back(&atom);
        }
    }

    const Table& m_table;
    const Stock& m_stock;
    const std::vector<std::uint32_t>& m_rows;
    std::uint64_t m_mask;
    /// Enough rows to tell most atoms apart. A narrow word needs more.
    std::vector<std::uint32_t> m_probes;
    std::vector<Term> m_guesses;
};

} // namespace

std::vector<Term> fitAtoms(const Table& table, const Stock& stock, const Rows& rows) {
    return AtomFitter(table, stock, rows).run();
}

} // namespace fraig::formulas
