// Instances and registers come from the design, and motifs from the cells' wiring. Every other cell goes with the
// shallowest thing that it helps to drive, so that logic which several outputs share lies with the first of them.
#include "core/structure/Blocks.h"

#include "core/circuit/Traversal.h"
#include "core/structure/BlockTree.h"
#include "core/structure/Motifs.h"
#include "core/structure/NameIndex.h"
#include "core/structure/WrittenBlocks.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

namespace fraig::structure {
namespace {

/// Up to this many single ports each have a block. More are taken in runs.
constexpr std::size_t mostSinglePorts = 64;
constexpr std::size_t portsPerRun = 32;
constexpr std::size_t mostCellsOfPlainInstance = 16;

class BlockFinder {
public:
    BlockFinder(const Circuit& circuit, const Cells& cells)
        : m_circuit(circuit), m_design(circuit.design()), m_cells(cells), m_wiring(circuit, cells),
          m_names(circuit, cells), m_levels(levels(circuit)), m_tree(circuit, cells), m_sinkOf(cells.size(), noBlock),
          m_cellsIn(m_design.instances.size()) {
        for (CellIndex cell = 0; cell < cells.size(); ++cell)
            ++m_cellsIn[m_wiring.instance(cell)];
    }

    Blocks find(std::vector<KnownFormula> formulas, const Progress& progress) {
        addInstances();
        addFormulas(formulas);
        findArithmetic(m_wiring);
        progress.check();
        findRowsAndTrees(m_wiring);
        progress.check();
        addMotifs();
        addPorts(false);
        addPorts(true);
        shareOutLogic();
        progress.check();
        fillRegisters();
        findDecoders();
        Blocks blocks = m_tree.finish(m_tree.linksOfCells());
        blocks.formulas = std::move(formulas);
        const auto isInput = [&](Literal bit) { return m_circuit.kind(bit.gate()) == GateKind::Input; };
        for (const Motif& motif : m_wiring.motifs)
            for (const std::vector<Literal>& operand : motif.operands)
                if (operand.size() > 1 && std::ranges::all_of(operand, isInput))
                    blocks.operands.push_back(operand);
        return blocks;
    }

private:
    void addInstances() {
        std::vector<bool> isShown(m_design.instances.size());
        for (std::size_t index = 0; index < isShown.size(); ++index)
            isShown[index] = !m_design.instances[index].isCell;
        m_blockOfInstance = m_tree.addInstances(isShown);
        for (CellIndex cell = 0; cell < m_cells.size(); ++cell)
            m_wiring.homes[cell] = m_blockOfInstance[m_wiring.instance(cell)];
    }

    /// A formula has the cells of its word's cone that no earlier one has.
    void addFormulas(std::span<const KnownFormula> formulas) {
        for (std::uint32_t index = 0; index < formulas.size(); ++index) {
            const std::vector<Gate>& ports = formulas[index].ports;
            Block block = namedAfter(ports, BlockKind::Formula);
            block.count = index;
            const BlockId added = m_tree.add(block);
            std::vector<Literal> waiting;
            waiting.reserve(ports.size());
            for (const Gate port : ports)
                waiting.push_back(m_cells.source(m_circuit.fanins(port)[0]));
            while (!waiting.empty()) {
                const CellIndex cell = m_cells.ofGate[waiting.back().gate()];
                waiting.pop_back();
                if (cell == noCell || m_wiring.homes[cell] != block.parent)
                    continue;
                m_wiring.homes[cell] = added;
                std::ranges::copy(m_wiring.inputs(cell), std::back_inserter(waiting));
            }
        }
    }

    /// The word that most of the cells' named outputs are bits of.
    [[nodiscard]] std::string wordDrivenBy(std::span<const CellIndex> members) const {
        std::map<std::uint32_t, std::size_t> votes;
        for (const CellIndex cell : members)
            if (const auto name = m_names.of(m_cells.list[cell].results[0].gate(), m_wiring.instance(cell), false))
                if (m_design.signalList[name->slice.signal].range.width > 1)
                    ++votes[name->slice.signal];
        const auto most = std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; });
        return votes.empty() ? std::string() : m_design.signalList[most->first].name;
    }

    void addMotifs() {
        for (const Motif& motif : m_wiring.motifs) {
            const BlockId home = m_wiring.homes[motif.members[0]];
            const BlockId block = m_tree.add({motif.kind, home, motif.width, motif.count, wordDrivenBy(motif.members)});
            BlockId holder = block;
            if (motif.kind == BlockKind::Multiplier) {
                const BlockId products = m_tree.add({BlockKind::Products, block, motif.width, motif.count});
                m_tree[products].cells = motif.products;
                holder =
                    m_tree.add({BlockKind::AdderArray, block, 0, static_cast<std::uint32_t>(motif.members.size())});
            }
            m_tree[holder].cells = motif.members;

            const std::uint32_t depth = m_levels[m_cells.list[motif.members.back()].results[0].gate()];
            const BlockId control =
                sink({.kind = BlockKind::Control, .parent = home, .namesake = block}, block, depth - 1);
            const BlockId feed = sink({.kind = BlockKind::Feed, .parent = home, .namesake = block}, block, depth);
            for (const std::vector<CellIndex>* part : {&motif.members, &motif.products})
                for (const CellIndex cell : *part)
                    for (const Literal pin : m_wiring.inputs(cell))
                        offer(pin, m_wiring.selects[pin.gate()] ? control : feed);
        }
    }

    /// The block of this kind and parent for the key, made if it is new. One of less depth wins a cell.
    BlockId sink(Block block, std::uint32_t key, std::uint32_t depth) {
        const auto [entry, isNew] = m_sinks.emplace(std::tuple(block.kind, block.parent, key), m_tree.size());
        if (isNew)
            m_tree.add(std::move(block));
        m_depths.resize(m_tree.size());
        m_depths[entry->second] = std::max(m_depths[entry->second], depth);
        return entry->second;
    }

    void offer(Literal pin, BlockId block) {
        const CellIndex cell = m_cells.ofGate[pin.gate()];
        if (cell == noCell || m_wiring.homes[cell] != m_tree[block].block.parent)
            return;
        BlockId& held = m_sinkOf[cell];
        if (held == noBlock || std::pair(m_depths[block], block) < std::pair(m_depths[held], held))
            held = block;
    }

    /// The outputs or the next states, by word, and those that are in none singly or in runs.
    [[nodiscard]] std::vector<std::vector<Gate>> portsByWord(bool nextStates) const {
        std::map<std::uint32_t, std::vector<Gate>> words;
        std::map<std::uint32_t, std::vector<Gate>> singlesByInstance;
        for (Gate port = m_circuit.output(0); port < m_circuit.endOfOutputs(); ++port) {
            if ((m_circuit.port(port).role == Role::NextState) != nextStates)
                continue;
            const std::optional<Slice> bit = m_names.ofPort(port);
            const Signal* const signal = bit ? &m_design.signalList[bit->signal] : nullptr;
            if (bit && signal->range.width > 1)
                words[bit->signal].push_back(port);
            else
                singlesByInstance[bit ? signal->instance : 0].push_back(port);
        }
        std::vector<std::vector<Gate>> sets;
        sets.reserve(words.size());
        for (auto& word : words)
            sets.push_back(std::move(word.second));
        for (const auto& [instance, singles] : singlesByInstance) {
            const std::size_t run =
                singles.size() <= mostSinglePorts ? 1 : std::min(portsPerRun, 1 + (singles.size() - 1) / 4);
            for (std::size_t place = 0; place < singles.size(); ++place)
                (place % run == 0 ? sets.emplace_back() : sets.back()).push_back(singles[place]);
        }
        return sets;
    }

    /// A block of the given kind that is named after the ports.
    [[nodiscard]] Block namedAfter(std::span<const Gate> ports, BlockKind kind) const {
        const auto nameOf = [&](Gate port) {
            const std::optional<Slice> bit = m_names.ofPort(port);
            return bit ? m_design.signalList[bit->signal].name
                       : m_circuit.label(
                             Literal(m_circuit.port(port).role != Role::NextState ? port : latchOf(m_circuit, port)));
        };
        const std::optional<Slice> first = m_names.ofPort(ports.front());
        Block block{kind,
                    m_blockOfInstance[first ? m_design.signalList[first->signal].instance : 0],
                    static_cast<std::uint32_t>(ports.size()),
                    0,
                    nameOf(ports.front()),
                    !first};
        if (const std::string last = nameOf(ports.back()); last != block.name)
            block.name += "…" + last;
        return block;
    }

    void addPorts(bool nextStates) {
        for (const std::vector<Gate>& ports : portsByWord(nextStates)) {
            std::uint32_t depth = 0;
            for (const Gate port : ports)
                depth = std::max(depth, m_levels[port]);
            // Keys past the signals' keep these apart from the sinks of inner words.
            const BlockId logic = sink(namedAfter(ports, nextStates ? BlockKind::NextState : BlockKind::Logic),
                                       static_cast<std::uint32_t>(m_design.signalList.size()) + ports[0], depth);
            for (const Gate port : ports) {
                const Literal driver = m_cells.source(m_circuit.fanins(port)[0]);
                offer(driver, logic);
                // An output's own cell is its logic, whatever else it helps to drive.
                const CellIndex cell = m_cells.ofGate[driver.gate()];
                if (!nextStates && cell != noCell && m_wiring.homes[cell] == 0)
                    m_outputSinks.emplace(cell, logic);
            }
            if (nextStates) {
                const BlockId held = m_tree.add(namedAfter(ports, BlockKind::Register));
                for (const Gate port : ports)
                    m_tree[held].ports.insert(m_tree[held].ports.end(), {latchOf(m_circuit, port), port});
                m_registers.push_back(held);
            }
        }
    }

    /// For what leaves a block without a name of its own.
    [[nodiscard]] Block restOf(BlockId parent, Gate output) {
        const Block& around = m_tree[parent].block;
        if (around.kind == BlockKind::Formula)
            return {BlockKind::Logic, parent, around.width, 0, around.name, around.byId};
        return {BlockKind::Part, parent, 0, 0, m_circuit.label(Literal(output)), true};
    }

    void shareOutLogic() {
        const std::vector<bool> used = reachable(m_circuit);
        for (CellIndex cell = m_cells.size(); cell-- > 0;) {
            if (m_wiring.taken[cell])
                continue;
            const Gate output = m_cells.list[cell].results[0].gate();
            const std::uint32_t instance = m_wiring.instance(cell);
            const BlockId parent = m_wiring.homes[cell];
            BlockId& block = m_sinkOf[cell];
            const std::optional<NamedBit> name = m_names.of(output, instance, false);
            const Signal* const signal = name ? &m_design.signalList[name->slice.signal] : nullptr;
            if (instance != 0 && m_cellsIn[instance] <= mostCellsOfPlainInstance) {
                m_tree[parent].cells.push_back(cell);
                continue;
            }
            if (const auto own = m_outputSinks.find(cell); own != m_outputSinks.end())
                block = own->second;
            else if (name && signal->kind == SignalKind::Wire && (signal->range.width > 1 || block == noBlock))
                block = sink({BlockKind::Logic, parent, signal->range.width, 0, signal->name}, name->slice.signal,
                             m_levels[output]);
            else if (block == noBlock)
                block = sink(used[output] ? restOf(parent, output) : Block{BlockKind::Unused, parent}, 0,
                             m_circuit.depth() + 1);
            m_tree[block].cells.push_back(cell);
            for (const Literal pin : m_wiring.inputs(cell))
                offer(pin, block);
        }
    }

    /// A little logic that serves one register only, such as its enable and its reset, goes into a box with it.
    void fillRegisters() {
        constexpr std::size_t mostCellsPerBit = 4;
        constexpr std::size_t spareCells = 12;
        std::vector<BlockId> blockOf(m_cells.size());
        for (BlockId block = 0; block < m_tree.size(); ++block)
            for (const CellIndex cell : m_tree[block].cells)
                blockOf[cell] = block;
        std::vector<std::uint32_t> portsDriven(m_circuit.size());
        for (std::uint32_t position = 0; position < m_circuit.outputCount(); ++position)
            ++portsDriven[m_cells.source(m_circuit.driver(position)).gate()];

        for (const BlockId latches : m_registers) {
            const Block held = m_tree[latches].block;
            std::multiset<Gate> stored;
            for (const Gate port : m_tree[latches].ports)
                for (const Literal next : m_circuit.fanins(port))
                    stored.insert(m_cells.source(next).gate());
            std::vector<BlockId> inside;
            const auto servesOnlyIt = [&](CellIndex cell) {
                return std::ranges::all_of(m_cells.list[cell].outputs(), [&](Literal output) {
                    return portsDriven[output.gate()] == stored.count(output.gate()) &&
                           std::ranges::all_of(m_wiring.readers[output.gate()], [&](CellIndex reader) {
                               return blockOf[reader] == blockOf[cell] ||
                                      std::ranges::count(inside, blockOf[reader]) > 0;
                           });
                });
            };
            std::size_t room = mostCellsPerBit * held.width + spareCells;
            for (std::vector<Gate> wanted(stored.begin(), stored.end()); !wanted.empty();) {
                const CellIndex cell = m_cells.ofGate[wanted.back()];
                wanted.pop_back();
                const BlockId block = cell == noCell ? 0 : blockOf[cell];
                const BlockTree::Node& node = m_tree[block];
                const bool isSimple = node.block.kind == BlockKind::MuxRow || isPlain(node.block.kind);
                if (!isSimple || node.block.parent != held.parent || node.cells.size() > room ||
                    std::ranges::count(inside, block) > 0 || !std::ranges::all_of(node.cells, servesOnlyIt))
                    continue;
                inside.push_back(block);
                room -= node.cells.size();
                for (const CellIndex member : node.cells)
                    for (const Literal pin : m_wiring.inputs(member))
                        wanted.push_back(pin.gate());
            }
            if (inside.empty())
                continue;
            inside.push_back(latches);
            const BlockId box = m_tree.add(held);
            for (const BlockId block : inside)
                m_tree.move(block, box);
        }
    }

    void findDecoders() {
        constexpr std::size_t mostDecoderCells = 2000;
        for (const auto& entry : m_sinks) {
            BlockTree::Node& node = m_tree[entry.second];
            std::ranges::sort(node.cells);
            if (const auto size =
                    node.cells.size() <= mostDecoderCells ? asDecoder(m_wiring, node.cells) : std::nullopt) {
                node.block.kind = BlockKind::Decoder;
                std::tie(node.block.width, node.block.count) = *size;
            }
        }
    }

    const Circuit& m_circuit;
    const Design& m_design;
    const Cells& m_cells;
    Wiring m_wiring;
    NameIndex m_names;
    std::vector<std::uint32_t> m_levels;
    BlockTree m_tree;
    std::vector<BlockId> m_blockOfInstance;
    std::map<std::tuple<BlockKind, BlockId, std::uint32_t>, BlockId> m_sinks;
    /// By block.
    std::vector<std::uint32_t> m_depths;
    /// By cell: the best block that has been offered to it.
    std::vector<BlockId> m_sinkOf;
    std::map<CellIndex, BlockId> m_outputSinks;
    std::vector<BlockId> m_registers;
    /// By instance.
    std::vector<std::size_t> m_cellsIn;
};

} // namespace

Blocks findBlocks(const Circuit& circuit, const Cells& cells, std::vector<KnownFormula> formulas,
                  const Progress& progress) {
    if (!circuit.design().operators.list.empty())
        return findWrittenBlocks(circuit, cells);
    return BlockFinder(circuit, cells).find(std::move(formulas), progress);
}

} // namespace fraig::structure
