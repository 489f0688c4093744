#include "core/structure/BlockTree.h"

#include "core/base/Reversed.h"

#include <algorithm>
#include <map>
#include <utility>

namespace fraig::structure {
namespace {

/// So many boxes and their buses can be read on one screen. Instances get more room, since their author chose them.
constexpr std::size_t mostSiblings = 12;
/// A few more are better than a box that hides them.
constexpr std::size_t spareSiblings = 3;
constexpr std::size_t mostInstances = 24;
/// The most cells in one view, and the size of the parts that more are cut into. Regular blocks are easier to read.
constexpr std::size_t mostLooseCells = 64;
constexpr std::size_t loosePart = 40;
constexpr std::size_t mostRegularCells = 320;
constexpr std::size_t regularPart = 128;

constexpr std::size_t mostListedNames = 3;

/// The kind that stands for this one among its like.
BlockKind familyOf(BlockKind kind) {
    switch (kind) {
    case BlockKind::Incrementer:
    case BlockKind::AdderArray:
        return BlockKind::Adder;
    case BlockKind::XorRow:
        return BlockKind::Parity;
    default:
        return kind;
    }
}

/// Calls `take` with each of `count` runs of about equal length.
template <typename Value, typename Take>
void forEachRun(const std::vector<Value>& values, std::size_t count, const Take& take) {
    for (std::size_t run = 0; run < count; ++run)
        take(static_cast<std::uint32_t>(run), std::vector<Value>(values.begin() + values.size() * run / count,
                                                                 values.begin() + values.size() * (run + 1) / count));
}

} // namespace

BlockId BlockTree::add(Block block) {
    if (block.kind != BlockKind::Instance)
        block.instance = m_nodes[block.parent].block.instance;
    m_nodes[block.parent].children.push_back(size());
    m_nodes.push_back({std::move(block)});
    return size() - 1;
}

void BlockTree::move(BlockId block, BlockId parent) {
    // Its former parent forgets it in prune().
    m_nodes[block].block.parent = parent;
    m_nodes[parent].children.push_back(block);
}

void BlockTree::prune() {
    const auto isEmpty = [&](BlockId block) {
        return m_nodes[block].children.empty() && m_nodes[block].cells.empty() && m_nodes[block].ports.empty();
    };
    for (BlockId block = size(); block-- > 0;) {
        std::erase_if(m_nodes[block].children,
                      [&](BlockId child) { return m_nodes[child].block.parent != block || isEmpty(child); });
        // An instance that is all one piece of plain logic gains nothing from a box round it.
        Node& node = m_nodes[block];
        if (block == 0 || node.children.size() != 1)
            continue;
        if (Node& only = m_nodes[node.children[0]]; only.block.kind >= BlockKind::Logic) {
            node.cells.insert(node.cells.end(), only.cells.begin(), only.cells.end());
            only.cells.clear();
            node.children.clear();
        }
    }
}

void BlockTree::cutIntoParts(BlockId block) {
    BlockId whole = block;
    while (m_nodes[whole].block.kind == BlockKind::Part)
        whole = m_nodes[whole].block.parent;
    const bool regular = isMotif(m_nodes[whole].block.kind);
    if (m_nodes[block].cells.size() <= (regular ? mostRegularCells : mostLooseCells))
        return;
    std::vector<CellIndex> cells = std::exchange(m_nodes[block].cells, {});
    std::ranges::sort(cells);
    std::size_t count = 1 + (cells.size() - 1) / (regular ? regularPart : loosePart);
    while (count > mostSiblings)
        count = 1 + (count - 1) / mostSiblings;
    forEachRun(cells, count, [&](std::uint32_t run, std::vector<CellIndex> part) {
        const BlockId added = add({BlockKind::Part, block, run + 1, static_cast<std::uint32_t>(count)});
        m_nodes[added].cells = std::move(part);
    });
}

void BlockTree::collect(BlockId parent, const std::vector<BlockId>& members, Block collection) {
    if (members.size() == 1) {
        m_nodes[parent].children.push_back(members[0]);
        return;
    }
    collection.kind = BlockKind::Collection;
    collection.parent = parent;
    collection.count = static_cast<std::uint32_t>(members.size());
    collection.name.clear();
    std::size_t named = 0;
    for (const BlockId member : members) {
        const Block& block = m_nodes[member].block;
        if (!block.byId && !block.name.empty() && ++named <= mostListedNames + 1)
            collection.name += (named == 1 ? "" : ", ") + (named <= mostListedNames ? block.name : "…");
    }
    const BlockId added = add(std::move(collection));
    m_nodes[added].children = members;
    for (const BlockId member : members)
        m_nodes[member].block.parent = added;
}

void BlockTree::gather(BlockId block) {
    const auto isInstance = [&](BlockId child) { return m_nodes[child].block.kind == BlockKind::Instance; };
    const Block own = m_nodes[block].block;
    const std::size_t size = m_nodes[block].children.size();
    const std::size_t instances = std::ranges::count_if(m_nodes[block].children, isInstance);
    if (size <= mostSiblings + spareSiblings || (size <= mostInstances && 2 * instances >= size))
        return;
    const std::vector<BlockId> children = std::exchange(m_nodes[block].children, {});

    // First by family, inside a family by width, the largest few only, and what is still too many in runs.
    const bool isFamily = own.kind == BlockKind::Collection;
    std::map<std::pair<BlockKind, std::uint32_t>, std::vector<BlockId>> alike;
    for (const BlockId child : children) {
        const Block& member = m_nodes[child].block;
        if (isInstance(child) && instances <= mostInstances)
            m_nodes[block].children.push_back(child);
        else
            alike[{familyOf(member.kind), isFamily && member.kind < BlockKind::Logic ? member.width : 0}].push_back(
                child);
    }
    std::vector<std::pair<std::pair<BlockKind, std::uint32_t>, std::vector<BlockId>>> sets(alike.begin(), alike.end());
    if (isFamily && sets.size() > mostSiblings) {
        std::ranges::stable_sort(sets, std::greater(),
                                 [](const auto& set) { return set.first.second * set.second.size(); });
        auto& rest = sets[mostSiblings - 1];
        rest.first.second = 0;
        for (const auto& set : std::span(sets).subspan(mostSiblings))
            rest.second.insert(rest.second.end(), set.second.begin(), set.second.end());
        sets.resize(mostSiblings);
    }
    if (isFamily && sets.size() == 1) {
        std::size_t count = size;
        while (count > mostSiblings)
            count = 1 + (count - 1) / mostSiblings;
        forEachRun(children, count, [&](std::uint32_t, const std::vector<BlockId>& run) { collect(block, run, own); });
        return;
    }
    // The largest families go into boxes until the rest fit. Registers are landmarks, so they go last.
    if (!isFamily)
        std::ranges::stable_sort(sets, std::greater(), [](const auto& set) {
            return std::pair(set.first.first != BlockKind::Register, set.second.size());
        });
    std::size_t left = size;
    for (const auto& [key, members] : sets) {
        if (left <= mostSiblings && !isFamily && (size <= 4 * mostSiblings || key.first == BlockKind::Register)) {
            m_nodes[block].children.insert(m_nodes[block].children.end(), members.begin(), members.end());
        } else {
            collect(block, members, {.width = key.second, .of = key.first});
            left -= members.size() - 1;
        }
    }
}

Blocks BlockTree::finish(const Circuit& circuit, const Cells& cells) {
    prune();
    Blocks blocks;
    blocks.ofGate.resize(circuit.size());
    std::vector<BlockId> ofCell(cells.size());
    // Each with the number of its parent.
    for (std::vector<std::pair<BlockId, BlockId>> waiting = {{0, 0}}; !waiting.empty();) {
        const auto [block, parent] = waiting.back();
        waiting.pop_back();
        cutIntoParts(block);
        gather(block);
        const Node& node = m_nodes[block];
        const auto id = static_cast<BlockId>(blocks.list.size());
        blocks.list.push_back(node.block);
        blocks.list[id].parent = parent;
        blocks.list[id].cellsAsRead = static_cast<std::uint32_t>(node.cells.size());
        for (const CellIndex cell : node.cells)
            ofCell[cell] = id;
        for (const Gate port : node.ports)
            blocks.ofGate[port] = id;
        for (const BlockId child : Reversed(node.children))
            waiting.emplace_back(child, id);
    }
    for (std::size_t id = blocks.list.size(); id-- > 1;)
        blocks.list[blocks.list[id].parent].cellsAsRead += blocks.list[id].cellsAsRead;
    for (Gate gate = 0; gate < circuit.size(); ++gate)
        if (cells.ofGate[gate] != noCell)
            blocks.ofGate[gate] = ofCell[cells.ofGate[gate]];
    return blocks;
}

} // namespace fraig::structure
