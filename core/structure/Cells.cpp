// Cells are claimed greedily, the largest kind first. A cell may hide a gate only if nothing outside the cell reads
// it, so cells never overlap and their wires are the circuit's own.
#include "core/structure/Cells.h"

#include "core/base/Reversed.h"
#include "core/circuit/FaninTable.h"
#include "core/circuit/PostOrder.h"
#include "core/structure/Bubbles.h"
#include "core/structure/Matches.h"

#include <algorithm>
#include <unordered_map>

namespace fraig::structure {
namespace {

/// A wider gate would be taller than its neighbours are wide.
constexpr std::size_t mostCellInputs = 16;
/// Bounds the work on a function that is spelled at great length.
constexpr std::size_t mostHiddenGates = 48;

class CellFinder {
public:
    CellFinder(const Circuit& circuit, const Progress& progress)
        : m_circuit(circuit), m_progress(progress), m_fanins(circuit.size()), m_readers(circuit.size()) {
        m_cells.ofGate.assign(circuit.size(), noCell);
        m_cells.inverted.resize(circuit.size());
        foldBuffers();
    }

    Cells find() {
        claimMatches(findMatches(m_ands, m_fanins, m_progress));
        for (const Gate gate : Reversed(m_ands))
            if (m_cells.ofGate[gate] == noCell)
                claimWideAnd(gate);
        sortCells();
        foldConstants();
        placeBuffers();
        reduceBubbles(m_circuit, m_cells);
        return std::move(m_cells);
    }

private:
    using Function = Match::Function;

    struct Inner {
        Gate gate = 0;
        /// Pins inside the cell that read it.
        std::uint32_t readers = 0;
    };

    /// The gate's instance and operator.
    [[nodiscard]] std::pair<std::uint32_t, OperatorId> ownerOf(Gate gate) const {
        const Design* const design = m_circuit.frame().design.get();
        const bool hasOperators = design != nullptr && !design->operators.list.empty();
        return {instanceOf(m_circuit, gate),
                hasOperators ? design->operators.ofGate[m_circuit.ancestor(gate)] : noOperator};
    }

    void foldBuffers() {
        for (Gate gate = 0; gate < m_circuit.size(); ++gate)
            m_cells.sources.emplace_back(gate);
        const auto visit = [&](Gate gate) {
            if (!m_circuit.isAnd(gate))
                return;
            m_order.push_back(gate);
            const Fanins fanins = {m_cells.source(m_circuit.fanins(gate)[0]),
                                   m_cells.source(m_circuit.fanins(gate)[1])};
            if (const std::optional<Literal> same = trivialAnd(fanins[0], fanins[1])) {
                if (same->isConstant())
                    m_constants.emplace(gate, *same);
                else
                    m_cells.sources[gate] = *same;
                return;
            }
            m_ands.push_back(gate);
            for (const Literal fanin : m_fanins[gate] = fanins)
                ++m_readers[fanin.gate()];
        };
        // From the outputs first, so that a run of cells is a closely connected piece.
        PostOrder order(m_circuit);
        for (std::uint32_t position = 0; position < m_circuit.outputCount(); ++position) {
            order.walk(m_circuit.output(position), visit);
            ++m_readers[m_cells.source(m_circuit.driver(position)).gate()];
        }
        for (Gate gate = 0; gate < m_circuit.size(); ++gate)
            order.walk(gate, visit);
    }

    void claimMatches(std::vector<Match> matches) {
        // An AND of its own fanins is left to grow wide. One that takes more gates to say the same is a cell.
        std::vector<Match> lesser;
        std::ranges::copy_if(matches, std::back_inserter(lesser), [&](const Match& match) {
            return match.function == Function::Mux ||
                   (match.function == Function::And2 &&
                    !std::ranges::is_permutation(match.leaves(), m_fanins[match.result.gate()]));
        });
        std::erase_if(matches, [](const Match& match) { return match.function == Function::Mux; });
        const auto leavesOf = [](const Match& match) {
            return std::tuple(match.leaves().size() == 2, match.inputs[0].gate(), match.inputs[1].gate(),
                              match.inputs[2].gate());
        };
        // Those of three leaves come first, and among equal leaves the XORs.
        std::ranges::sort(matches, [&](const Match& left, const Match& right) {
            return std::tuple(leavesOf(left), left.function, left.result.code()) <
                   std::tuple(leavesOf(right), right.function, right.result.code());
        });
        const auto claimRuns = [&](auto first, auto last) {
            while (first != last) {
                m_progress.check();
                const auto end =
                    std::find_if(first, last, [&](const Match& next) { return leavesOf(next) != leavesOf(*first); });
                claimAlike({first, end});
                first = end;
            }
        };
        const auto claimLesser = [&](Function function, CellKind kind) {
            for (const Match& match : Reversed(lesser))
                if (match.function == function)
                    claim(kind, match.leaves(), {match.result, match.result});
        };
        // A half adder would take any AND of its inputs for its carry, also one that a MUX needs.
        const auto pairs = std::ranges::find_if(matches, [](const Match& match) { return match.leaves().size() == 2; });
        claimRuns(matches.begin(), pairs);
        claimLesser(Function::Mux, CellKind::Mux);
        claimRuns(pairs, matches.end());
        claimLesser(Function::And2, CellKind::And);
    }

    /// The matches all have the same leaves.
    void claimAlike(std::span<const Match> alike) {
        // Before strash a function may be there a thousand times, and its other half is among the next few.
        constexpr std::ptrdiff_t mostTries = 8;
        auto carries = std::ranges::find_if(alike, [](const Match& match) {
            return match.function == Function::And2 || match.function == Function::Majority;
        });
        for (const Match& sum : std::span(alike.begin(), carries)) {
            carries = std::find_if(carries, alike.end(),
                                   [&](const Match& carry) { return m_cells.ofGate[carry.result.gate()] == noCell; });
            const auto makesAdder = [&](const Match& carry) {
                Literal result = sum.result;
                for (std::size_t pin = 0; pin < sum.leaves().size(); ++pin)
                    result = result ^ (sum.inputs[pin] != carry.inputs[pin]);
                return claim(sum.function == Function::Xor3 ? CellKind::FullAdder : CellKind::HalfAdder, carry.leaves(),
                             {result, carry.result});
            };
            if (std::none_of(carries, carries + std::min(mostTries, alike.end() - carries), makesAdder) &&
                sum.function == Function::Xor2)
                claim(CellKind::Xor, sum.leaves(), {sum.result, sum.result});
        }
    }

    /// Lists the gates from the results back to the inputs, the results first. False if any cannot be had.
    bool gather(std::span<const Literal> inputs, const std::array<Literal, 2>& results) {
        m_inside.assign(1, {results[0].gate(), 0});
        if (results[1] != results[0])
            m_inside.push_back({results[1].gate(), 0});
        const auto owner = ownerOf(results[0].gate());
        for (std::size_t next = 0; next < m_inside.size(); ++next) {
            const Gate gate = m_inside[next].gate;
            if (m_cells.ofGate[gate] != noCell || ownerOf(gate) != owner || next == mostHiddenGates)
                return false;
            for (const Literal fanin : m_fanins[gate]) {
                if (std::ranges::count(inputs, fanin.gate(), &Literal::gate) > 0)
                    continue;
                if (const auto seen = std::ranges::find(m_inside, fanin.gate(), &Inner::gate); seen != m_inside.end())
                    ++seen->readers;
                else
                    m_inside.push_back({fanin.gate(), 1});
            }
        }
        return true;
    }

    [[nodiscard]] bool escapes(const Inner& inner) const { return inner.readers != m_readers[inner.gate]; }

    bool claim(CellKind kind, std::span<const Literal> inputs, const std::array<Literal, 2>& results) {
        const bool hasCarry = results[1] != results[0];
        // A carry that nothing else reads is only part of an XOR.
        if (!gather(inputs, results) || (hasCarry && !escapes(m_inside[1])) ||
            std::any_of(m_inside.begin() + (hasCarry ? 2 : 1), m_inside.end(),
                        [&](const Inner& inner) { return escapes(inner); }))
            return false;
        for (const Inner& inner : m_inside)
            m_cells.ofGate[inner.gate] = m_cells.size();
        add(kind, inputs, results);
        return true;
    }

    void claimWideAnd(Gate root) {
        const Design* const design = m_circuit.frame().design.get();
        const auto absorbs = [&](Literal input) {
            const Gate gate = input.gate();
            return !input.inverted() && m_circuit.isAnd(gate) && m_readers[gate] == 1 && !m_constants.contains(gate) &&
                   m_cells.ofGate[gate] == noCell && ownerOf(gate) == ownerOf(root) &&
                   (design == nullptr || !m_circuit.naming().nameOf(*design, gate));
        };
        m_wide.assign(m_fanins[root].begin(), m_fanins[root].end());
        m_cells.ofGate[root] = m_cells.size();
        for (std::size_t pin = 0; pin < m_wide.size(); ++pin) {
            while (m_wide.size() < mostCellInputs && absorbs(m_wide[pin])) {
                const Gate gate = m_wide[pin].gate();
                m_cells.ofGate[gate] = m_cells.size();
                m_wide[pin] = m_fanins[gate][0];
                m_wide.push_back(m_fanins[gate][1]);
            }
        }
        add(CellKind::And, m_wide, {Literal(root), Literal(root)});
    }

    void add(CellKind kind, std::span<const Literal> inputs, const std::array<Literal, 2>& results) {
        m_cells.list.push_back(
            {kind, static_cast<std::uint8_t>(inputs.size()), static_cast<std::uint32_t>(m_cells.pins.size()), results});
        m_cells.pins.insert(m_cells.pins.end(), inputs.begin(), inputs.end());
    }

    /// Each output of a cell depends on all its inputs, so a cell can take the place of its first.
    void sortCells() {
        std::vector<Cell> sorted;
        sorted.reserve(m_cells.size());
        std::vector<CellIndex> newIndex(m_cells.size(), noCell);
        for (const Gate gate : m_ands) {
            const CellIndex old = m_cells.ofGate[gate];
            if (newIndex[old] == noCell && std::ranges::count(m_cells.list[old].outputs(), gate, &Literal::gate) > 0) {
                newIndex[old] = static_cast<CellIndex>(sorted.size());
                sorted.push_back(m_cells.list[old]);
            }
        }
        for (const Gate gate : m_ands)
            m_cells.ofGate[gate] = newIndex[m_cells.ofGate[gate]];
        m_cells.list = std::move(sorted);
    }

    /// Last, so that a cell which reads a constant is still found. Simplifying it is a pass's job.
    void foldConstants() {
        for (std::vector<Literal>* literals : {&m_cells.sources, &m_cells.pins})
            for (Literal& literal : *literals)
                if (const auto constant = m_constants.find(literal.gate()); constant != m_constants.end())
                    literal = constant->second ^ literal.inverted();
    }

    void placeBuffers() {
        std::vector<CellIndex>& cellOf = m_cells.ofGate;
        for (const Gate gate : Reversed(m_order))
            for (const Literal fanin : m_circuit.fanins(gate))
                if (m_circuit.isAnd(fanin.gate()) && cellOf[fanin.gate()] == noCell)
                    cellOf[fanin.gate()] = cellOf[gate];
        for (const Gate gate : m_order)
            if (cellOf[gate] == noCell)
                cellOf[gate] = cellOf[m_cells.sources[gate].gate()];
    }

    const Circuit& m_circuit;
    const Progress& m_progress;
    Cells m_cells;
    /// All ANDs in topological order, and those that are not buffers.
    std::vector<Gate> m_order;
    std::vector<Gate> m_ands;
    /// By gate, both past any buffers.
    std::vector<Fanins> m_fanins;
    std::vector<std::uint32_t> m_readers;
    std::unordered_map<Gate, Literal> m_constants;
    std::vector<Inner> m_inside;
    std::vector<Literal> m_wide;
};

} // namespace

std::string_view nameOf(CellKind kind) {
    constexpr std::array<std::string_view, cellKindCount> names = {"FA", "HA", "XOR", "MUX", "AND", "OR"};
    return names[static_cast<std::size_t>(kind)];
}

Cells findCells(const Circuit& circuit, const Progress& progress) {
    return CellFinder(circuit, progress).find();
}

std::uint32_t instanceOf(const Circuit& circuit, Gate gate) {
    const Design* const design = circuit.frame().design.get();
    std::uint32_t instance = design != nullptr ? design->originOf(circuit.ancestor(gate)).instance : 0;
    while (instance != 0 && design->instances[instance].isCell)
        instance = design->instances[instance].parent;
    return instance;
}

} // namespace fraig::structure
