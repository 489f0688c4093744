#include "core/structure/BlockTree.h"

#include "core/base/Reversed.h"
#include "core/circuit/Traversal.h"
#include "core/structure/Units.h"

#include <cmath>
#include <map>
#include <utility>

namespace fraig::structure {
namespace {

/// The most cells in one view, and the size of the parts that more are cut into. Regular blocks are easier to read.
constexpr std::size_t mostLooseCells = 64;
constexpr std::size_t loosePart = 40;
constexpr std::size_t mostRegularCells = 320;
constexpr std::size_t regularPart = 128;
constexpr std::size_t mostParts = 8;
/// Parts are put together from so many runs of cells, each of which is closely connected already.
constexpr std::size_t mostRuns = 80;

/// A bus counts for more than a wire, but not for as much as all its wires.
std::vector<Link> summed(std::vector<Link> links) {
    std::ranges::sort(links, {}, [](const Link& link) { return std::pair(link.from, link.to); });
    std::vector<Link> sums;
    for (const Link& link : links) {
        if (sums.empty() || sums.back().from != link.from || sums.back().to != link.to)
            sums.push_back(link);
        else
            sums.back().weight += link.weight;
    }
    for (Link& link : sums)
        link.weight = std::min(link.weight, 1.0) + std::log2(std::max(link.weight, 1.0));
    return sums;
}

} // namespace

BlockTree::BlockTree(const Circuit& circuit, const Cells& cells) : m_circuit(circuit), m_cells(cells) {}

BlockId BlockTree::add(Block block) {
    if (block.kind != BlockKind::Instance)
        block.instance = m_nodes[block.parent].block.instance;
    m_nodes[block.parent].children.push_back(size());
    m_nodes.push_back({std::move(block)});
    return size() - 1;
}

std::vector<BlockId> BlockTree::addInstances(const std::vector<bool>& isShown) {
    const std::vector<Instance>& instances = m_circuit.design().instances;
    std::vector<BlockId> blocks(instances.size());
    for (std::uint32_t index = 1; index < instances.size(); ++index) {
        blocks[index] = blocks[instances[index].parent];
        if (isShown[index])
            blocks[index] = add({.kind = BlockKind::Instance,
                                 .parent = blocks[index],
                                 .name = instances[index].name,
                                 .instance = index});
    }
    return blocks;
}

void BlockTree::move(BlockId block, BlockId parent) {
    // Its former parent forgets it in prune().
    m_nodes[block].block.parent = parent;
    m_nodes[parent].children.push_back(block);
}

std::vector<Link> BlockTree::linksOfCells() const {
    std::vector<BlockId> blockOf(m_circuit.size());
    for (BlockId block = 0; block < size(); ++block) {
        for (const Gate port : m_nodes[block].ports)
            blockOf[port] = block;
        for (const CellIndex cell : m_nodes[block].cells)
            for (const Literal output : m_cells.list[cell].outputs())
                blockOf[output.gate()] = block;
    }
    std::vector<Link> links;
    std::vector<BlockId> lastReader(m_circuit.size());
    for (BlockId block = 1; block < size(); ++block) {
        const auto read = [&](Literal pin) {
            const BlockId from = blockOf[pin.gate()];
            if (from != 0 && from != block && std::exchange(lastReader[pin.gate()], block) != block)
                links.push_back({from, block});
        };
        for (const Gate port : m_nodes[block].ports)
            for (const Literal next : m_circuit.fanins(port))
                read(m_cells.source(next));
        for (const CellIndex cell : m_nodes[block].cells)
            std::ranges::for_each(m_cells.inputsOf(m_cells.list[cell]), read);
    }
    return links;
}

void BlockTree::prune() {
    const std::vector<bool> used = reachable(m_circuit);
    const auto isEmpty = [&](BlockId block) {
        const Node& node = m_nodes[block];
        return node.children.empty() && node.cells.empty() && node.ports.empty() && node.block.written == noOperator;
    };
    for (BlockId block = size(); block-- > 0;) {
        Node& node = m_nodes[block];
        std::erase_if(node.children,
                      [&](BlockId child) { return m_nodes[child].block.parent != block || isEmpty(child); });
        node.block.weight = static_cast<std::uint32_t>(std::ranges::count_if(
            node.cells, [&](CellIndex cell) { return used[m_cells.list[cell].results[0].gate()]; }));
        for (const BlockId child : node.children)
            node.block.weight += m_nodes[child].block.weight;
    }
}

/// It is named after the last signal that it gives, which is the one that its other cells lead up to.
Block BlockTree::partOf(BlockId whole, std::span<const CellIndex> cells) const {
    Block part{.kind = BlockKind::Part, .parent = whole};
    constexpr std::size_t mostTried = 64;
    const std::span<const CellIndex> last = cells.last(std::min(cells.size(), mostTried));
    for (const CellIndex cell : Reversed(last)) {
        part.name = localSignalName(m_circuit, Literal(m_cells.list[cell].results[0].gate()));
        if (!part.name.empty())
            return part;
    }
    part.name = m_circuit.label(Literal(m_cells.list[cells.back()].results[0].gate()));
    part.byId = true;
    return part;
}

void BlockTree::cutIntoParts(BlockId block) {
    BlockId whole = block;
    while (m_nodes[whole].block.kind == BlockKind::Part)
        whole = m_nodes[whole].block.parent;
    const bool regular = isMotif(m_nodes[whole].block.kind) || m_nodes[whole].block.kind == BlockKind::Operator;
    // An operator opens as its cells, as long as they can be drawn at once.
    constexpr std::size_t mostOperatorCells = 20'000;
    if (m_nodes[block].cells.size() <= (m_nodes[block].block.kind == BlockKind::Operator ? mostOperatorCells
                                        : regular                                        ? mostRegularCells
                                                                                         : mostLooseCells))
        return;
    std::vector<CellIndex> cells = std::exchange(m_nodes[block].cells, {});
    std::ranges::sort(cells);
    const std::size_t length = 1 + (cells.size() - 1) / mostRuns;
    std::vector<double> sizes(1 + (cells.size() - 1) / length);
    std::vector<Link> links;
    for (std::size_t place = 0; place < cells.size(); ++place) {
        const auto run = static_cast<std::uint32_t>(place / length);
        ++sizes[run];
        for (const Literal pin : m_cells.inputsOf(m_cells.list[cells[place]])) {
            const auto driver = std::ranges::lower_bound(cells, m_cells.ofGate[pin.gate()]);
            if (const auto from = static_cast<std::uint32_t>((driver - cells.begin()) / length);
                driver != cells.end() && *driver == m_cells.ofGate[pin.gate()] && from != run)
                links.push_back({from, run});
        }
    }
    const std::vector<std::uint32_t> clusters =
        clusterByLinks(sizes, links, std::min(mostParts, 1 + (cells.size() - 1) / (regular ? regularPart : loosePart)));
    std::map<std::uint32_t, std::vector<CellIndex>> parts;
    for (std::size_t place = 0; place < cells.size(); ++place)
        parts[clusters[place / length]].push_back(cells[place]);
    for (auto& [cluster, members] : parts) {
        const BlockId part = add(partOf(block, members));
        m_nodes[part].cells = std::move(members);
    }
}

Blocks BlockTree::finish(std::vector<Link> links) {
    prune();
    formUnits(*this, m_circuit.design().operators, summed(std::move(links)));
    Blocks blocks;
    blocks.ofGate.resize(m_circuit.size());
    blocks.ofOperator.resize(m_circuit.design().operators.list.size());
    std::vector<BlockId> ofCell(m_cells.size());
    std::vector<BlockId> numbers;
    // Each with the number of its parent.
    for (std::vector<std::pair<BlockId, BlockId>> waiting = {{0, 0}}; !waiting.empty();) {
        const auto [block, parent] = waiting.back();
        waiting.pop_back();
        // What is all one piece of plain logic gains nothing from a second box.
        if (Node& node = m_nodes[block];
            block != 0 && node.children.size() == 1 && isPlain(m_nodes[node.children[0]].block.kind)) {
            std::ranges::copy(m_nodes[node.children[0]].cells, std::back_inserter(node.cells));
            node.children.clear();
        }
        cutIntoParts(block);
        const Node& node = m_nodes[block];
        const auto id = static_cast<BlockId>(blocks.list.size());
        numbers.resize(size());
        numbers[block] = id;
        blocks.list.emplace_back(node.block).parent = parent;
        if (node.block.written != noOperator)
            blocks.ofOperator[node.block.written] = id;
        for (const CellIndex cell : node.cells)
            ofCell[cell] = id;
        for (const Gate port : node.ports)
            blocks.ofGate[port] = id;
        for (const BlockId child : Reversed(node.children))
            waiting.emplace_back(child, id);
    }
    for (Block& block : blocks.list)
        block.namesake = numbers[block.namesake];
    for (Gate gate = 0; gate < m_circuit.size(); ++gate) {
        if (m_cells.ofGate[gate] != noCell)
            ++blocks.list[blocks.ofGate[gate] = ofCell[m_cells.ofGate[gate]]].andsAsRead;
    }
    for (std::size_t id = blocks.list.size(); id-- > 1;)
        blocks.list[blocks.list[id].parent].andsAsRead += blocks.list[id].andsAsRead;
    blocks.list[0].andsAsRead = m_circuit.andCount();
    return blocks;
}

} // namespace fraig::structure
