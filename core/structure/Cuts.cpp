#include "core/structure/Cuts.h"

#include <algorithm>

namespace fraig::structure {
namespace {

using Table = std::uint8_t;
constexpr std::array<Table, 3> variableTables = {0xAA, 0xCC, 0xF0};
/// Few gates have more. A cut that does not fit can only cost a cell that is not found.
constexpr std::size_t mostCuts = 20;

struct Cut {
    std::array<Gate, 3> leaves{};
    std::uint8_t size = 0;
    Table table = 0;
};

struct CutSet {
    std::array<Cut, mostCuts> cuts;
    std::size_t size = 0;
};

/// By the places that a cut's leaves take in a larger cut, as bits, and by its table: the table over the larger one.
constexpr auto spreadTables = [] {
    std::array<std::array<Table, 256>, 8> spread{};
    for (unsigned places = 1; places < 8; ++places) {
        for (unsigned row = 0; row < 8; ++row) {
            unsigned ownRow = 0;
            for (unsigned place = 3; place-- > 0;)
                ownRow = (places >> place & 1U) != 0 ? 2 * ownRow + (row >> place & 1U) : ownRow;
            for (unsigned table = 0; table < 256; ++table)
                spread[places][table] |= static_cast<Table>((table >> ownRow & 1U) << row);
        }
    }
    return spread;
}();

/// By truth table: the function that it is, with variable i as gate i.
std::array<std::optional<Match>, 256> knownTables() {
    using Function = Match::Function;
    std::array<std::optional<Match>, 256> known;
    const auto enter = [&](Function function, const std::array<Literal, 3>& inputs, unsigned table) {
        for (const bool inverted : {false, true}) {
            std::optional<Match>& entry = known[(inverted ? ~table : table) & 0xFFU];
            if (!entry)
                entry = Match{inputs, Literal(0, inverted), function};
        }
    };
    const auto tableOf = [](Literal input) { return variableTables[input.gate()] ^ (input.inverted() ? 0xFFU : 0U); };
    std::array<Gate, 3> order = {0, 1, 2};
    do {
        for (unsigned signs = 0; signs < 8; ++signs) {
            const std::array in = {Literal(order[0], (signs & 1U) != 0), Literal(order[1], (signs & 2U) != 0),
                                   Literal(order[2], (signs & 4U) != 0)};
            const unsigned x = tableOf(in[0]);
            const unsigned y = tableOf(in[1]);
            const unsigned z = tableOf(in[2]);
            enter(Function::Mux, in, (~x & y) | (x & z));
            if (!std::ranges::is_sorted(order))
                continue;
            enter(Function::Xor2, in, x ^ y);
            enter(Function::And2, in, x & y);
            enter(Function::Xor3, in, x ^ y ^ z);
            enter(Function::Majority, in, (x & y) | (x & z) | (y & z));
        }
    } while (std::next_permutation(order.begin(), order.end()));
    return known;
}

std::optional<Cut> joined(const Cut& left, const Cut& right, const Fanins& fanins) {
    Cut both;
    std::array<unsigned, 2> places{};
    for (std::size_t one = 0, other = 0; one < left.size || other < right.size; ++both.size) {
        if (both.size == both.leaves.size())
            return std::nullopt;
        const Gate first = one < left.size ? left.leaves[one] : ~0U;
        const Gate second = other < right.size ? right.leaves[other] : ~0U;
        both.leaves[both.size] = std::min(first, second);
        if (first <= second) {
            places[0] |= 1U << both.size;
            ++one;
        }
        if (second <= first) {
            places[1] |= 1U << both.size;
            ++other;
        }
    }
    both.table = static_cast<Table>((spreadTables[places[0]][left.table] ^ fanins[0].mask()) &
                                    (spreadTables[places[1]][right.table] ^ fanins[1].mask()));
    return both;
}

/// Holds a gate's cuts only until its last reader has had them.
class CutStore {
public:
    CutStore(std::span<const Gate> ands, const std::vector<Fanins>& fanins)
        : m_waiting(fanins.size()), m_slotOf(fanins.size(), noSet) {
        for (const Gate gate : ands)
            for (const Literal fanin : fanins[gate])
                ++m_waiting[fanin.gate()];
    }

    /// The gate's cuts, the first being the gate by itself.
    void take(Gate gate, std::vector<Cut>& cuts) {
        cuts.assign(1, Cut{{gate}, 1, variableTables[0]});
        if (m_slotOf[gate] == noSet)
            return;
        const CutSet& set = m_sets[m_slotOf[gate]];
        cuts.insert(cuts.end(), set.cuts.begin(), set.cuts.begin() + set.size);
        if (--m_waiting[gate] == 0)
            m_free.push_back(m_slotOf[gate]);
    }

    void put(Gate gate, const CutSet& set) {
        if (m_waiting[gate] == 0)
            return;
        if (m_free.empty()) {
            m_free.push_back(static_cast<std::uint32_t>(m_sets.size()));
            m_sets.emplace_back();
        }
        m_sets[m_slotOf[gate] = m_free.back()] = set;
        m_free.pop_back();
    }

private:
    static constexpr std::uint32_t noSet = ~0U;

    std::vector<std::uint32_t> m_waiting;
    std::vector<std::uint32_t> m_slotOf;
    std::vector<CutSet> m_sets;
    std::vector<std::uint32_t> m_free;
};

void joinAll(std::span<const Cut> lefts, std::span<const Cut> rights, const Fanins& fanins, CutSet& set) {
    set.size = 0;
    for (const Cut& left : lefts) {
        for (const Cut& right : rights) {
            const std::optional<Cut> cut = joined(left, right, fanins);
            if (cut && set.size < mostCuts &&
                std::none_of(set.cuts.begin(), set.cuts.begin() + set.size,
                             [&](const Cut& other) { return other.size == cut->size && other.leaves == cut->leaves; }))
                set.cuts[set.size++] = *cut;
        }
    }
}

} // namespace

std::vector<Match> findMatches(std::span<const Gate> ands, const std::vector<Fanins>& fanins,
                               const Progress& progress) {
    static const auto known = knownTables();
    CutStore store(ands, fanins);
    std::vector<Match> matches;
    std::vector<Cut> lefts;
    std::vector<Cut> rights;
    CutSet set;
    for (const Gate gate : ands) {
        progress.check();
        store.take(fanins[gate][0].gate(), lefts);
        store.take(fanins[gate][1].gate(), rights);
        joinAll(lefts, rights, fanins[gate], set);
        store.put(gate, set);
        for (const Cut& cut : std::span(set.cuts).first(set.size)) {
            const std::optional<Match>& form = known[cut.table];
            if (!form || form->leaves().size() != cut.size)
                continue;
            Match match{{}, Literal(gate, form->result.inverted()), form->function};
            for (std::size_t pin = 0; pin < cut.size; ++pin)
                match.inputs[pin] = Literal(cut.leaves[form->inputs[pin].gate()], form->inputs[pin].inverted());
            matches.push_back(match);
        }
    }
    return matches;
}

} // namespace fraig::structure
