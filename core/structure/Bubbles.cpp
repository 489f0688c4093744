// Inverting all data pins of an AND gives an OR, and of a full adder or a MUX gives the same cell again. An XOR's
// inputs and a MUX's select can take either polarity. Each cell in turn takes its best form, given its neighbours'.
#include "core/structure/Bubbles.h"

namespace fraig::structure {
namespace {

constexpr int bubbleRounds = 4;
/// A bubble at an output costs a little less, which favours the NAND and NOR of textbooks.
constexpr std::uint64_t inputBubbleCost = 10;
constexpr std::uint64_t outputBubbleCost = 9;

class BubbleReducer {
public:
    BubbleReducer(const Circuit& circuit, Cells& cells)
        : m_cells(cells), m_wanted(std::size_t{2} * circuit.size()), m_fixed(circuit.size()) {
        for (const Cell& cell : cells.list)
            for (const Literal pin : dataPins(cell))
                ++m_wanted[pin.code()];
        const auto fix = [&](Literal named) {
            if (circuit.isAnd(named.gate()) && !m_fixed[named.gate()]) {
                m_fixed[named.gate()] = true;
                cells.inverted[named.gate()] = named.inverted();
            }
        };
        for (std::uint32_t position = 0; position < circuit.outputCount(); ++position)
            fix(cells.source(circuit.driver(position)));
        for (Gate gate = 0; gate < circuit.size() && circuit.frame().design; ++gate)
            if (const std::optional<NamedBit> name = circuit.naming().nameOf(circuit.design(), gate))
                fix(Literal(gate, name->inverted));
    }

    /// In the first round the readers have no form yet, so what they want says nothing.
    void improve(Cell& cell, bool heedsReaders) {
        alignFreePins(cell);
        const bool hasDual = cell.kind != CellKind::HalfAdder && cell.kind != CellKind::Xor;
        if (hasDual && cost(cell, true, heedsReaders) < cost(cell, false, heedsReaders))
            dualise(cell);
        for (const Literal output : cell.outputs()) {
            const bool keeps = wireCost(output, output, heedsReaders) <= wireCost(output, !output, heedsReaders);
            if (!m_fixed[output.gate()])
                m_cells.inverted[output.gate()] = output.inverted() == keeps;
        }
    }

private:
    [[nodiscard]] std::span<Literal> pinsOf(const Cell& cell) const {
        return std::span(m_cells.pins).subspan(cell.firstInput, cell.inputCount);
    }

    [[nodiscard]] std::span<Literal> dataPins(const Cell& cell) const {
        return pinsOf(cell).subspan(cell.kind == CellKind::Xor ? 2 : cell.kind == CellKind::Mux ? 1 : 0);
    }

    void alignFreePins(Cell& cell) const {
        const std::span<Literal> pins = pinsOf(cell);
        for (Literal& pin : pins.first(pins.size() - dataPins(cell).size())) {
            if (!m_cells.hasBubble(pin))
                continue;
            pin = !pin;
            if (cell.kind == CellKind::Mux)
                std::swap(pins[1], pins[2]);
            else
                cell.results[0] = !cell.results[0];
        }
    }

    void dualise(Cell& cell) {
        for (Literal& pin : dataPins(cell)) {
            --m_wanted[pin.code()];
            pin = !pin;
            ++m_wanted[pin.code()];
        }
        cell.results = {!cell.results[0], !cell.results[1]};
        if (cell.kind == CellKind::And || cell.kind == CellKind::Or)
            cell.kind = cell.kind == CellKind::And ? CellKind::Or : CellKind::And;
    }

    [[nodiscard]] std::uint64_t wireCost(Literal output, Literal carried, bool heedsReaders) const {
        return (carried == output ? 0 : outputBubbleCost) +
               (heedsReaders ? inputBubbleCost * m_wanted[(!carried).code()] : 0);
    }

    [[nodiscard]] std::uint64_t cost(const Cell& cell, bool dual, bool heedsReaders) const {
        std::uint64_t total = 0;
        for (const Literal pin : dataPins(cell))
            total += m_cells.hasBubble(pin ^ dual) ? inputBubbleCost : 0;
        for (const Literal result : cell.outputs()) {
            const Literal output = result ^ dual;
            total += m_fixed[output.gate()]
                         ? wireCost(output, m_cells.wire(output.gate()), heedsReaders)
                         : std::min(wireCost(output, output, heedsReaders), wireCost(output, !output, heedsReaders));
        }
        return total;
    }

    Cells& m_cells;
    /// By literal: the pins that need it.
    std::vector<std::uint32_t> m_wanted;
    std::vector<bool> m_fixed;
};

} // namespace

void reduceBubbles(const Circuit& circuit, Cells& cells) {
    BubbleReducer reducer(circuit, cells);
    for (int round = 0; round < bubbleRounds; ++round)
        for (Cell& cell : cells.list)
            reducer.improve(cell, round > 0);
}

} // namespace fraig::structure
