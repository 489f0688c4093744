// A word that no single term explains is taken apart. By rows: the condition that covers the most rows, of those under
// which one term does explain it, gives the first arm of a chain of ?:, and the search goes on with the other rows.
// That finds resets before enables, as they are written. Failing that, by bits: a low and a high part, side by side.

#include "core/formulas/Search.h"

#include "core/formulas/Fits.h"
#include "core/formulas/Guards.h"
#include "core/formulas/Rewording.h"

#include <set>

namespace fraig::formulas {
namespace {

/// A longer formula explains no more than the gates do. Any logic is some chain of conditions, so a bit gets few.
constexpr std::size_t mostArms = 16;
constexpr std::size_t mostArmsOfBit = 4;
constexpr std::size_t mostPlainArms = 6;
constexpr std::size_t scarceRows = 40;
constexpr std::size_t mostCheckedGuesses = 4;
/// One operator on two operands. No shorter term is sought once there is such a one.
constexpr std::size_t shortSize = 3;

/// condition ? chosen : rest, as people write it.
Term choice(const Term& condition, const Term& chosen, const Term& rest, std::size_t width) {
    if (width == 1 && chosen->op == Op::Number && (rest->width == 1 || rest->op == Op::Number))
        return valueOf(chosen) == 1 ? make(Op::Either, {condition, rest}) : make(Op::Both, {opposite(condition), rest});
    if (width == 1 && rest->op == Op::Number && chosen->width == 1)
        return choice(opposite(condition), rest, chosen, width);
    if (rest->op == Op::Choose && textOf(rest->parts[1]) == textOf(chosen))
        return choice(make(Op::Either, {condition, rest->parts[0]}), chosen, rest->parts[2], width);
    if (rest->op == Op::Choose && textOf(rest->parts[2]) == textOf(chosen))
        return make(Op::Choose, {make(Op::Both, {opposite(condition), rest->parts[0]}), rest->parts[1], chosen});

    return make(Op::Choose, {condition, chosen, rest});
}

struct Arm {
    Condition condition;
    /// The rows that it covers.
    std::size_t count = 0;
    Term term = nullptr;

    [[nodiscard]] std::size_t cost() const { return term->size + 2; }
};

class Search {
public:
    explicit Search(const Table& table) : m_table(table), m_stock(table) {}

    Term run() {
        const Rows all(m_table.allRows());
        if (Term term = fit(all))
            return term;
        m_stock.addConditions();
        if (Term term = m_table.width() == 1 ? fit(all) : nullptr)
            return term;
        // Most registers only load, hold, count or clear, and that is found at a fraction of the cost.
        if (!m_stock.flags.empty() && m_table.width() > 1) {
            m_onlyPlainArms = true;
            if (Term term = chain(all, mostPlainArms))
                return term;
            m_onlyPlainArms = false;
        }
        m_stock.addOperations();
        if (Term term = fit(all))
            return term;
        return chain(all, m_table.width() == 1 ? mostArmsOfBit : mostArms);
    }

private:
    /// The shortest term without ?: for these rows, or null.
    Term fit(const Rows& rows) {
        m_table.budget.spend(2000 + 4 * rows.list.size());
        Term wiring = fitWiring(m_table, rows);
        if (wiring && (wiring->size <= shortSize || m_onlyPlainArms))
            return wiring;
        std::vector<Term> guesses = fitAtoms(m_table, m_stock, rows);
        if (m_table.width() > 1 && !m_onlyPlainArms) {
            guesses.insert(guesses.begin(), fitPolynomial(m_table, m_stock, m_stock.words, rows));
            if (!m_stock.signedWords.empty())
                guesses.push_back(fitPolynomial(m_table, m_stock, m_stock.signedWords, rows));
        }
        guesses.push_back(wiring);
        std::erase_if(guesses, [&](const Term& term) { return !term || readsConstant(term, rows); });
        std::ranges::stable_sort(guesses, {}, [](const Term& term) { return term->size; });
        guesses.resize(std::min(guesses.size(), mostCheckedGuesses));
        const auto found = std::ranges::find_if(
            guesses, [&](const Term& one) { return m_table.holds(one, rows.mask) && !hidesRows(one, rows); });
        return found == guesses.end() ? nullptr : *found;
    }

    /// Where `enable` is known to be 1, "count + enable" is a riddle for "count + 1".
    [[nodiscard]] bool readsConstant(const Term& term, const Rows& rows) const {
        const auto isConstant = [&](Literal input) {
            const std::size_t ones = countOfBoth(m_table.inputs[Logic::positionOf(input)], rows.mask);
            return ones == 0 || ones == rows.list.size();
        };
        m_table.budget.spend(100 * term->size);
        return hasPart(term, [&](const TermNode& part) {
            return part.op == Op::Name && std::ranges::all_of(part.bits, isConstant);
        });
    }

    /// A division is excused where its divisor is 0. That must not be its use, as in "a / enable" for a.
    [[nodiscard]] bool hidesRows(const Term& term, const Rows& rows) const {
        if (!hasPart(term, [](const TermNode& part) { return part.op == Op::Divide || part.op == Op::Remainder; }))
            return false;
        const Rows known(intersection(complement(m_table.evaluate(term, 1).back()), rows.mask));
        return 2 * known.list.size() < rows.list.size() || fitWiring(m_table, known) != nullptr;
    }

    /// Terms that may be right in many of the rows: constants, operands, and what fits a few rows.
    std::vector<Term> likelyArms(const Rows& rows) {
        std::vector<Term> guesses = {numberTerm(0), make(Op::Invert, {numberTerm(0)})};
        for (const Atom& word : m_stock.words)
            guesses.push_back(word.term);
        constexpr std::size_t trials = 3;
        constexpr std::size_t trialRows = 12;
        for (std::size_t trial = 0; trial < std::min(trials, rows.list.size() / trialRows); ++trial) {
            Column few(rows.mask.size());
            for (const std::uint32_t row : std::span(rows.list).subspan(trial * trialRows, trialRows))
                few[row / 64] |= std::uint64_t{1} << row % 64;
            if (const Term term = fit(Rows(few)))
                guesses.push_back(term);
        }
        return guesses;
    }

    /// Those that hold in some of the rows, kept to these rows, and the one that holds in the most first.
    std::vector<Arm> openArms(const Rows& rows) {
        std::vector<Condition> conditions = m_stock.conditions;
        for (const Term& guess : likelyArms(rows))
            std::ranges::move(guardsFor(m_table, m_stock, guess, rows), std::back_inserter(conditions));
        m_table.budget.spend(300 * conditions.size());
        std::vector<Arm> arms;
        std::set<Column> seen = {rows.mask};
        for (Condition& condition : conditions) {
            condition.rows = intersection(std::move(condition.rows), rows.mask);
            const std::size_t count = countOf(condition.rows);
            if (isWorthAnArm(count, rows) && seen.insert(condition.rows).second)
                arms.push_back({std::move(condition), count});
        }
        // Of two that hold in nearly as many rows, the shorter is likelier to be the real one.
        constexpr std::size_t halvingSize = 64;
        std::ranges::stable_sort(arms, std::greater(), [](const Arm& arm) {
            return arm.count * halvingSize / (halvingSize + arm.condition.term->size);
        });
        return arms;
    }

    /// For rows that no single term fits.
    Term chain(const Rows& rows, std::size_t armsLeft) {
        if (armsLeft < 2)
            return nullptr;
        std::vector<Arm> arms = openArms(rows);
        const Arm* best = nullptr;
        for (Arm& arm : arms) {
            // A long term may be two arms run together, of which each has about half of its rows.
            if (best != nullptr && (best->term->size <= shortSize || 3 * arm.count < best->count))
                break;
            arm.term = fit(Rows(arm.condition.rows));
            if (arm.term && (best == nullptr || arm.count * best->cost() > best->count * arm.cost()))
                best = &arm;
        }
        // With too few rows to go on, a wrong last arm asks for more like them.
        if (best == nullptr)
            return rows.list.size() <= scarceRows && !m_onlyPlainArms && m_table.width() > 1 ? numberTerm(0) : nullptr;
        const Rows others(intersection(complement(best->condition.rows), rows.mask));
        Term rest = fit(others);
        if (!rest)
            rest = chain(others, armsLeft - 1);
        return rest ? choice(best->condition.term, best->term, rest, m_table.width()) : nullptr;
    }

    const Table& m_table;
    Stock m_stock;
    bool m_onlyPlainArms = false;
};

Term searchBits(const Table& table, std::size_t first, std::size_t count) {
    const Table part{table.operands, table.inputs, table.word.subspan(first, count), table.budget};
    const Term term = Search(part).run();
    return term && part.holds(term, part.allRows()) ? withWidth(pruned(part, term), count) : nullptr;
}

/// A part is likely to be as wide as an operand, with or without a carry, or half of the word.
Term searchParts(const Table& table) {
    std::vector<std::size_t> cuts;
    const auto addCut = [&](std::size_t cut) {
        if (cut > 1 && cut < table.width() && std::ranges::count(cuts, cut) == 0)
            cuts.push_back(cut);
    };
    for (const Operand& operand : table.operands) {
        addCut(operand.width + 1);
        addCut(operand.width);
    }
    addCut(table.width() / 2);
    for (const std::size_t cut : cuts) {
        const Term low = searchBits(table, 0, cut);
        const Term high = low && low->width == cut ? searchBits(table, cut, table.width() - cut) : nullptr;
        if (Term whole = high ? make(Op::Join, {high, low}) : nullptr; whole && table.holds(whole, table.allRows()))
            return whole;
    }
    return nullptr;
}

} // namespace

Term searchFormula(const Table& table) {
    Term term = Search(table).run();
    if (term && table.holds(term, table.allRows()))
        return pruned(table, term);
    const Term parts = term ? nullptr : searchParts(table);
    return parts ? pruned(table, parts) : term;
}

} // namespace fraig::formulas
