#include "core/structure/Cover.h"

#include "core/circuit/Traversal.h"

#include <algorithm>

namespace fraig::structure {

void Contents::add(const Contents& more) {
    ands += more.ands;
    made += more.made;
    ports += more.ports;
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
        m_contents[id].ports = static_cast<std::uint32_t>(ownPorts(id).size());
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

SourceSpan Cover::spanOf(BlockId id) const {
    const Design& design = m_circuit->design();
    if (block(id).written != noOperator)
        return design.operators.list[block(id).written].span;
    const Place place = block(id).kind == BlockKind::Instance ? design.instances[block(id).instance].place : Place();
    return {place, place.line};
}

std::vector<std::uint32_t> Cover::depths() const {
    // Blocks that lie equally deep in the tree share no gate, so one walk serves them all.
    std::vector<Gate> gates = topologicalOrder(*m_circuit);
    std::erase_if(gates, [&](Gate gate) { return !m_circuit->isAnd(gate) || m_cells->ofGate[gate] == noCell; });
    std::vector<BlockId> own(m_circuit->size());
    for (const Gate gate : gates)
        own[gate] = blockOf(gate);
    std::vector<std::uint32_t> found(m_order.size());
    std::vector<std::uint32_t> level(m_circuit->size());
    std::vector<BlockId> holders(m_order.size());
    for (std::vector<BlockId> layer = {0}; !layer.empty();) {
        std::ranges::fill(holders, noBlock);
        std::vector<BlockId> next;
        for (const BlockId id : layer) {
            for (const BlockId inner : subtree(id))
                holders[inner] = id;
            next.insert(next.end(), children(id).begin(), children(id).end());
        }
        std::erase_if(gates, [&](Gate gate) { return holders[own[gate]] == noBlock; });
        for (const Gate gate : gates) {
            const BlockId holder = holders[own[gate]];
            level[gate] = 1;
            for (const Literal fanin : m_circuit->fanins(gate))
                if (holders[own[fanin.gate()]] == holder)
                    level[gate] = std::max(level[gate], level[fanin.gate()] + 1);
            found[holder] = std::max(found[holder], level[gate]);
        }
        layer = std::move(next);
    }
    return found;
}

} // namespace fraig::structure
