#include "core/structure/Cover.h"

#include "core/circuit/Traversal.h"

#include <algorithm>

namespace fraig::structure {

void Contents::add(const Contents& more) {
    ands += more.ands;
    made += more.made;
    std::ranges::transform(cells, more.cells, cells.begin(), std::plus());
}

Cover::Cover(CircuitPtr covered, std::shared_ptr<const Cells> cells, std::shared_ptr<const Blocks> blocks)
    : m_circuit(std::move(covered)), m_cells(std::move(cells)), m_blocks(std::move(blocks)),
      m_places(m_blocks->list.size()), m_sizes(m_places.size(), 1), m_contents(m_places.size()) {
    const std::size_t count = m_places.size();
    m_children = Buckets<BlockId>(count, [&](const auto& enter) {
        for (BlockId id = 1; id < count; ++id)
            enter(block(id).parent, id);
    });
    m_ownCells = Buckets<CellIndex>(count, [&](const auto& enter) {
        for (CellIndex cell = 0; cell < m_cells->size(); ++cell)
            enter(blockOf(m_cells->list[cell].results[0].gate()), cell);
    });
    m_ownPorts = Buckets<Gate>(count, [&](const auto& enter) {
        for (Gate gate = 0; gate < m_circuit->endOfOutputs(); ++gate)
            if (m_blocks->ofGate[gate] != 0 && m_circuit->exists(gate) && !m_circuit->isAnd(gate))
                enter(m_blocks->ofGate[gate], gate);
    });
    m_gates = Buckets<Gate>(m_cells->size(), [&](const auto& enter) {
        for (Gate gate = 0; gate < m_circuit->size(); ++gate)
            if (m_cells->ofGate[gate] != noCell)
                enter(m_cells->ofGate[gate], gate);
    });

    for (std::vector<BlockId> waiting = {0}; !waiting.empty();) {
        const BlockId id = waiting.back();
        waiting.pop_back();
        m_places[id] = static_cast<std::uint32_t>(m_order.size());
        m_order.push_back(id);
        waiting.insert(waiting.end(), children(id).rbegin(), children(id).rend());
        for (const CellIndex cell : ownCells(id)) {
            m_contents[id].ands += static_cast<std::uint32_t>(gatesOf(cell).size());
            m_contents[id].made += static_cast<std::uint32_t>(
                std::ranges::count_if(gatesOf(cell), [&](Gate gate) { return m_circuit->isMade(gate); }));
            ++m_contents[id].cells[static_cast<std::size_t>(m_cells->list[cell].kind)];
        }
    }
    for (const Gate gate : m_circuit->lineage().repaired)
        ++m_contents[m_blocks->ofGate[gate]].made;
    for (std::size_t place = count; place-- > 1;) {
        const BlockId id = m_order[place];
        m_sizes[block(id).parent] += m_sizes[id];
        m_contents[block(id).parent].add(m_contents[id]);
    }
    // With the buffers that are in no cell.
    m_contents[0].ands = m_circuit->andCount();
}

BlockId Cover::blockOf(Gate gate) const {
    const CellIndex cell = m_circuit->exists(gate) ? m_cells->ofGate[gate] : noCell;
    return m_blocks->ofGate[m_circuit->ancestor(cell == noCell ? gate : m_cells->list[cell].results[0].gate())];
}

std::vector<BlockId> Cover::pathTo(BlockId id) const {
    std::vector<BlockId> path;
    for (; id != 0; id = block(id).parent)
        path.push_back(id);
    std::ranges::reverse(path);
    return path;
}

std::vector<Gate> Cover::gatesIn(BlockId id) const {
    std::vector<Gate> gates;
    for (const BlockId inner : subtree(id)) {
        gates.insert(gates.end(), ownPorts(inner).rbegin(), ownPorts(inner).rend());
        for (const CellIndex cell : ownCells(inner))
            gates.insert(gates.end(), gatesOf(cell).begin(), gatesOf(cell).end());
    }
    return gates;
}

std::vector<std::uint32_t> Cover::depths() const {
    std::vector<std::uint32_t> ranks(m_circuit->size());
    std::uint32_t rank = 0;
    for (const Gate gate : topologicalOrder(*m_circuit))
        ranks[gate] = rank++;
    std::vector<std::uint32_t> found(m_order.size());
    std::vector<std::uint32_t> level(m_circuit->size());
    for (const BlockId id : m_order) {
        std::vector<Gate> gates = gatesIn(id);
        std::ranges::sort(gates, {}, [&](Gate gate) { return ranks[gate]; });
        for (const Gate gate : gates) {
            if (m_circuit->isAnd(gate))
                level[gate] =
                    1 + std::max(level[m_circuit->fanins(gate)[0].gate()], level[m_circuit->fanins(gate)[1].gate()]);
            found[id] = std::max(found[id], level[gate]);
        }
        for (const Gate gate : gates)
            level[gate] = 0;
    }
    return found;
}

} // namespace fraig::structure
