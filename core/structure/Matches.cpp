#include "core/structure/Matches.h"

#include "core/cuts/Cut.h"

#include <algorithm>

namespace fraig::structure {
namespace {

/// Few gates have more. A cut that does not fit can only cost a cell that is not found.
constexpr CutLimits cellCuts{.leaves = 3, .cuts = 20, .dropsSupersets = false};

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
    const auto tableOf = [](Literal input) { return invertedIf(variables4[input.gate()], input.inverted()); };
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
        cuts.assign(1, Cut::ofItself(gate));
        if (m_slotOf[gate] == noSet)
            return;
        const std::vector<Cut>& set = m_sets[m_slotOf[gate]];
        cuts.insert(cuts.end(), set.begin(), set.end());
        if (--m_waiting[gate] == 0)
            m_free.push_back(m_slotOf[gate]);
    }

    void put(Gate gate, const std::vector<Cut>& set) {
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
    std::vector<std::vector<Cut>> m_sets;
    std::vector<std::uint32_t> m_free;
};

} // namespace

std::vector<Match> findMatches(std::span<const Gate> ands, const std::vector<Fanins>& fanins,
                               const Progress& progress) {
    static const auto known = knownTables();
    CutStore store(ands, fanins);
    std::vector<Match> matches;
    std::vector<Cut> lefts;
    std::vector<Cut> rights;
    std::vector<Cut> set;
    for (const Gate gate : ands) {
        progress.check();
        store.take(fanins[gate][0].gate(), lefts);
        store.take(fanins[gate][1].gate(), rights);
        joinCuts(lefts, rights, fanins[gate], cellCuts, set);
        store.put(gate, set);
        for (const Cut& cut : set) {
            const std::optional<Match>& form = known[cut.function % known.size()];
            if (!form || form->leaves().size() != cut.size)
                continue;
            Match match{{}, Literal(gate, form->result.inverted()), form->function};
            for (std::size_t pin = 0; pin < cut.size; ++pin)
                match.inputs[pin] = Literal(cut.gates[form->inputs[pin].gate()], form->inputs[pin].inverted());
            matches.push_back(match);
        }
    }
    return matches;
}

} // namespace fraig::structure
