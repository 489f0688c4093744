#include "ui/layout/BlockDiagram.h"

#include "core/base/Hash.h"
#include "ui/layout/Parts.h"
#include "ui/layout/Pins.h"
#include "ui/model/BlockWording.h"
#include "ui/model/Wording.h"

#include <set>

// Each part first says which strands it reads. Those that cross between parts are then gathered into outputs at their
// drivers, and each reader gets one pin for each output that it takes from.

namespace fraig::ui {
namespace {

using structure::BlockId;

/// With more signals than this on one side, the inside of a block labels them and has no flags for them.
constexpr std::size_t mostBorderFlags = 8;
/// A box with more outputs than this gathers them more coarsely than the rest of the view.
constexpr std::size_t mostBoxOutputs = 6;
constexpr qsizetype longestCoarseNote = 8;

class BlockDiagramMaker {
public:
    BlockDiagramMaker(Diagram& diagram, const Strands& strands, const Members& members, const Progress& progress)
        : m_diagram(diagram), m_cover(*diagram.cover), m_circuit(*diagram.circuit), m_cells(m_cover.cells()),
          m_strands(strands), m_members(members), m_progress(progress), m_grain(diagram.grain),
          m_partOfBlock(m_cover.blocks().list.size(), noNode), m_uses(strands.indexCount()) {}

    void make() && {
        for (const BlockId block : m_members.blocks)
            addBlock(block);
        addCells();
        const auto bodies = static_cast<std::uint32_t>(m_parts.size());
        findOutsideReaders();
        addOutputFlags();
        for (std::uint32_t part = 0; part < m_parts.size(); ++part)
            noteReads(part);
        addExitFlags();
        addInputFlags();
        addOutputs(bodies);
        addPins({m_diagram, m_strands, m_members,
                 [&](Strand strand) { return std::pair(driverOf(strand), useOf(strand).output); }},
                m_parts, std::move(m_reads), m_progress);
        m_diagram.nodeByGate.assign(m_circuit.size(), noNode);
        assemble(m_diagram, std::move(m_parts));
        placeGatesOfBlocks();
    }

private:
    /// What is known of one strand.
    struct Use {
        /// The part that drives it, where that is not its block's, and then which of the part's outputs it is in.
        std::uint32_t part = noNode;
        std::uint32_t output = 0;
        /// A hash of the parts that read it, or 0, and the last of those.
        std::uint32_t readers = 0;
        std::uint32_t lastReader = noNode;
        /// The blocks and outputs that read it outside the view.
        std::uint32_t outside = 0;
        bool isReadAsData = false;
    };

    [[nodiscard]] Use& useOf(Strand strand) { return m_uses[m_strands.indexOf(strand)]; }
    [[nodiscard]] std::uint32_t driverOf(Strand strand) {
        return useOf(strand).part != noNode ? useOf(strand).part : m_partOfBlock[m_strands.ownerOf(strand)];
    }
    [[nodiscard]] Bus busOf(std::vector<Strand> strands) const {
        return m_strands.busOf(std::move(strands), m_members.instance);
    }
    [[nodiscard]] bool isByBit() const { return m_grain == Grain::Bits; }

    std::uint32_t add(Part part, std::vector<PartRead> reads) {
        m_progress.check();
        m_parts.push_back(std::move(part));
        m_reads.push_back(std::move(reads));
        return static_cast<std::uint32_t>(m_parts.size() - 1);
    }

    /// A word that is only tested, such as a state, is control like a single signal.
    void noteData(const Operator* reader, const Strands::Terminal& terminal) {
        const bool isTested =
            terminal.pin != nullptr &&
            (terminal.pin->use != PinUse::Data || (reader->kind == OperatorKind::Expression &&
                                                   (reader->outputs.empty() || reader->outputs[0].bits.size() <= 1)));
        for (const Strand strand : isTested ? std::span<const Strand>() : terminal.strands)
            useOf(strand).isReadAsData = true;
    }

    void addBlock(BlockId block) {
        std::vector<PartRead> reads(m_strands.operatorOf(block) != nullptr && m_cover.children(block).empty() ? 0 : 1);
        const bool isGathered = !reads.empty();
        for (const BlockId inner : m_cover.subtree(block))
            m_partOfBlock[inner] = static_cast<std::uint32_t>(m_parts.size());
        for (const BlockId inner : m_cover.subtree(block)) {
            const Operator* const written = m_strands.operatorOf(inner);
            // Between whole units, the wires of logic that nothing uses are only clutter.
            if (isGathered && written != nullptr && written->isUnused)
                continue;
            for (Strands::Terminal& terminal : m_strands.inputsOf(inner)) {
                // What a box does with its own signals is its own business.
                std::erase_if(terminal.strands,
                              [&](Strand strand) { return isGathered && driverOf(strand) == m_parts.size(); });
                noteData(written, terminal);
                if (isGathered)
                    std::ranges::copy(terminal.strands, std::back_inserter(reads[0].terminal.strands));
                else
                    reads.push_back({std::move(terminal)});
            }
        }
        m_diagram.andCount += m_cover.contents(block).ands;
        add(partOfBlock(m_cover, block, m_grain), std::move(reads));
    }

    void addSingle(Part part, std::span<const Literal> inputs, std::span<const Literal> results) {
        std::vector<PartRead> reads;
        for (const Literal input : inputs)
            reads.push_back({{input.isConstant() ? std::vector<Strand>() : std::vector{input.gate()}}, input});
        for (const Literal result : results) {
            Bus bus = busOf({result.gate()});
            bus.bubble = m_cells.hasBubble(result);
            bus.role = results.size() == 1    ? QString()
                       : result == results[0] ? QStringLiteral("s")
                                              : QStringLiteral("c");
            useOf(result.gate()) = {static_cast<std::uint32_t>(m_parts.size()),
                                    static_cast<std::uint32_t>(part.outputs.size())};
            part.outputs.push_back({std::move(bus)});
        }
        add(std::move(part), std::move(reads));
    }

    void addCells() {
        std::set<structure::CellIndex> open;
        for (const Gate gate : m_diagram.subject.openCells)
            if (gate < m_circuit.size())
                open.insert(m_cells.ofGate[gate]);
        for (const structure::CellIndex index : m_members.cells) {
            const structure::Cell& cell = m_cells.list[index];
            m_diagram.andCount += static_cast<std::uint32_t>(m_cover.gatesOf(index).size());
            if (!open.contains(index)) {
                addSingle(partOfCell(m_cover, index), m_cells.inputsOf(cell), cell.outputs());
                continue;
            }
            for (const Gate gate : m_cover.gatesOf(index)) {
                Fanins fanins = m_circuit.allFanins()[gate];
                for (Literal& fanin : fanins)
                    fanin = m_cells.ofGate[fanin.gate()] == index ? fanin : m_cells.source(fanin);
                addSingle(partOfGate(m_circuit, gate), fanins, std::array{Literal(gate)});
            }
        }
    }

    [[nodiscard]] bool isFlagged(Gate port) const {
        // The cells inside a block show the ports that they drive.
        if (isByBit() && m_members.hasBorder && m_circuit.kind(port) == GateKind::Output &&
            m_uses[m_cells.source(m_circuit.fanins(port)[0]).gate()].part != noNode)
            return true;
        return m_members.ports[port] && (m_diagram.subject.level == Level::Cells || m_cover.blockOf(port) == 0);
    }

    void findOutsideReaders() {
        if (m_diagram.subject.isWhole() && m_diagram.subject.scope == 0)
            return;
        const auto count = [&](std::vector<Strand> strands) {
            std::ranges::sort(strands);
            strands.erase(std::unique(strands.begin(), strands.end()), strands.end());
            for (const Strand strand : strands)
                if (driverOf(strand) != noNode && useOf(strand).outside++ == 0)
                    m_leaving.push_back(strand);
        };
        for (Gate output = m_circuit.output(0); output < m_circuit.endOfOutputs(); ++output) {
            const Literal driver = m_cells.source(m_circuit.fanins(output)[0]);
            if (!isFlagged(output) && (isByBit() || m_cover.blockOf(output) == 0))
                count(isByBit() ? std::vector{driver.gate()} : m_strands.driversOf(output));
        }
        for (structure::CellIndex cell = 0; isByBit() && cell < m_cells.size(); ++cell) {
            if (useOf(m_cells.list[cell].results[0].gate()).part != noNode)
                continue;
            for (const Literal pin : m_cells.inputsOf(m_cells.list[cell]))
                if (useOf(pin.gate()).part != noNode && useOf(pin.gate()).outside++ == 0)
                    m_leaving.push_back(pin.gate());
        }
        for (BlockId block = 0; !isByBit() && block < m_partOfBlock.size(); ++block) {
            std::vector<Strand> read;
            if (m_partOfBlock[block] == noNode && (block != m_diagram.subject.scope || m_members.cells.empty()))
                for (const Strands::Terminal& terminal : m_strands.inputsOf(block))
                    std::ranges::copy(terminal.strands, std::back_inserter(read));
            count(std::move(read));
        }
    }

    /// It takes the place of the flag's further names.
    static void remark(Caption& flag, const QString& text) {
        if (!flag.details.empty() && !flag.title[0].endsWith(u'*'))
            flag.title[0] += QStringLiteral(", …");
        flag.details = {text};
    }

    void addOutputFlags() {
        std::array<std::vector<Strand>, roleCount> byRole;
        for (Gate output = m_circuit.output(0); output < m_circuit.endOfOutputs(); ++output)
            if (isFlagged(output))
                byRole[static_cast<std::size_t>(m_circuit.port(output).role)].push_back(output);
        const auto keyOf = [&](Strand output) -> std::uint64_t {
            const std::vector<Strand> drivers = m_strands.driversOf(output);
            return drivers.empty() ? 0 : std::uint64_t{driverOf(drivers[0])} + 1;
        };
        for (std::size_t role = 0; role < roleCount; ++role) {
            for (std::vector<Strand>& outputs : gatherFlags(m_strands, byRole[role], 0, m_grain, keyOf)) {
                PartRead read;
                if (isByBit())
                    read.literal = m_cells.source(m_circuit.fanins(outputs[0])[0]);
                for (const Strand output : outputs)
                    std::ranges::copy(!read.literal                ? m_strands.driversOf(output)
                                      : read.literal->isConstant() ? std::vector<Strand>()
                                                                   : std::vector{read.literal->gate()},
                                      std::back_inserter(read.terminal.strands));
                noteData(nullptr, read.terminal);
                if (read.terminal.strands.empty() && outputs.size() == 1)
                    read.literal = m_cells.source(m_circuit.fanins(outputs[0])[0]);
                Part flag = partOfFlag(m_strands, static_cast<Shape>(role), m_strands.busOf(outputs, 0), 0);
                if (read.terminal.strands.empty() && !read.literal)
                    remark(flag.caption, BlockWording::constant());
                add(std::move(flag), {std::move(read)});
            }
        }
    }

    void noteReads(std::uint32_t part) {
        for (const PartRead& read : m_reads[part]) {
            for (const Strand strand : read.terminal.strands) {
                Use& use = useOf(strand);
                if (use.readers == 0)
                    m_read.push_back(strand);
                if (std::exchange(use.lastReader, part) != part)
                    use.readers = static_cast<std::uint32_t>(mix(use.readers, part)) | 1U;
            }
        }
    }

    /// Few enough for flags at the edge of a block's inside, or none.
    [[nodiscard]] std::vector<std::vector<Strand>> borderFlags(std::span<const Strand> strands) const {
        std::set<std::uint32_t> words;
        for (const Strand strand : isByBit() ? std::span<const Strand>() : strands)
            if (const auto bit = m_strands.wordOf(strand, m_members.instance))
                words.insert(bit->word);
        const bool isInstance = m_cover.block(m_diagram.subject.scope).kind == structure::BlockKind::Instance;
        if (!m_members.hasBorder || (words.size() > mostBorderFlags && !isInstance))
            return {};
        return gatherFlags(m_strands, strands, m_members.instance, m_grain,
                           [&](Strand strand) { return std::uint64_t{m_strands.ownerOf(strand)} + 1; });
    }

    void addExitFlags() {
        for (std::vector<Strand>& strands : borderFlags(m_leaving)) {
            for (const Strand strand : strands)
                useOf(strand).outside = 0;
            noteData(nullptr, {strands});
            const Bus bus = busOf(strands);
            const std::optional<Literal> literal = isByBit() ? m_strands.valueOf(strands[0]) : std::nullopt;
            noteReads(
                add(partOfFlag(m_strands, Shape::Exit, bus, m_members.instance), {{{std::move(strands)}, literal}}));
        }
    }

    void addSourceFlag(std::vector<Strand> strands, Shape shape) {
        Bus bus = busOf(std::move(strands));
        Part flag = partOfFlag(m_strands, shape, bus, m_members.instance);
        const bool isRead = std::ranges::any_of(bus.strands, [&](Strand strand) { return useOf(strand).readers != 0; });
        if (!isByBit() && m_strands.isEverywhere(bus.strands[0]))
            bus.source = Bus::Source::Everywhere;
        else if (!isRead && m_diagram.subject.isWhole() && !isByBit())
            remark(flag.caption, BlockWording::unused());
        flag.node.unused = !isRead && bus.source == Bus::Source::Drawn;
        for (const Strand strand : bus.strands) {
            useOf(strand).part = static_cast<std::uint32_t>(m_parts.size());
            useOf(strand).output = 0;
        }
        bus.note.clear();
        flag.outputs.push_back({std::move(bus)});
        add(std::move(flag), {});
    }

    void addInputFlags() {
        const bool isTrace = m_diagram.subject.focus.kind == Focus::Kind::Trace;
        std::array<std::vector<Strand>, 2> byRole;
        for (const Gate input : m_circuit.inputs())
            if (isFlagged(input) ||
                (useOf(input).readers != 0 && driverOf(input) == noNode &&
                 (isByBit() || (isTrace && m_cover.blockOf(input) == 0 && !m_strands.isEverywhere(input)))))
                byRole[static_cast<std::size_t>(m_circuit.port(input).role)].push_back(input);
        const auto keyOf = [&](Strand input) -> std::uint64_t { return useOf(input).readers; };
        for (std::size_t role = 0; role < byRole.size(); ++role)
            for (std::vector<Strand>& inputs : gatherFlags(m_strands, byRole[role], m_members.instance, m_grain, keyOf))
                addSourceFlag(std::move(inputs), static_cast<Shape>(role));
        std::vector<Strand> entering;
        std::ranges::copy_if(m_read, std::back_inserter(entering), [&](Strand strand) {
            return driverOf(strand) == noNode && !m_strands.isEverywhere(strand);
        });
        for (std::vector<Strand>& strands : borderFlags(entering))
            addSourceFlag(std::move(strands), Shape::Entry);
    }

    [[nodiscard]] bool isControl(Strand strand) {
        const auto bit = m_strands.wordOf(strand, m_members.instance);
        return (bit && bit->width == 1) || !useOf(strand).isReadAsData;
    }

    [[nodiscard]] std::vector<std::vector<Strand>> bundled(std::span<const Strand> strands, const Part& part,
                                                           Grain grain) {
        const bool isOperator = m_strands.operatorOf(part.caption.id) != nullptr;
        std::map<std::pair<int, std::uint32_t>, std::vector<Strand>> bundles;
        for (const Strand strand : strands) {
            const auto bit =
                isOperator || grain == Grain::Blocks ? std::nullopt : m_strands.wordOf(strand, m_members.instance);
            std::pair<int, std::uint32_t> key;
            if (isOperator)
                key = {0, m_strands.resultOf(strand).value_or(~0U)};
            else if (grain == Grain::Kinds)
                key = {isControl(strand) ? 1 : 0, 0};
            else if (grain != Grain::Blocks)
                key = bit ? std::pair(0, bit->word) : std::pair(1, useOf(strand).readers);
            bundles[key].push_back(strand);
            if (bundles.size() > mostBoxOutputs && !isOperator)
                return bundled(strands, part, Grain::Kinds);
        }
        std::vector<std::vector<Strand>> found;
        found.reserve(bundles.size());
        for (auto& entry : bundles)
            found.push_back(std::move(entry.second));
        return found;
    }

    void addOutputs(std::uint32_t bodies) {
        std::vector<std::vector<Strand>> given(bodies);
        for (const Strand strand : m_read)
            if (driverOf(strand) < bodies)
                given[driverOf(strand)].push_back(strand);
        for (const Strand strand : m_leaving)
            if (useOf(strand).readers == 0)
                given[driverOf(strand)].push_back(strand);
        for (std::uint32_t index = 0; index < bodies; ++index) {
            Part& part = m_parts[index];
            for (std::vector<Strand>& strands :
                 isBlock(part.node.shape) ? bundled(given[index], part, m_grain) : std::vector<std::vector<Strand>>()) {
                for (const Strand strand : strands)
                    useOf(strand).output = static_cast<std::uint32_t>(part.outputs.size());
                Bus bus = busOf(std::move(strands));
                if (m_grain >= Grain::Kinds &&
                    std::ranges::all_of(bus.strands, [&](Strand strand) { return isControl(strand); }))
                    bus.isData = false;
                const Operator* const written = m_strands.operatorOf(part.caption.id);
                bus.role = written != nullptr && isNet(bus.strands[0])
                               ? userText(written->outputs[m_strands.resultOf(bus.strands[0]).value_or(0)].label)
                               : roleInside(m_diagram, m_strands, part, bus.strands);
                // Its title says the same, or there is no room.
                if ((m_grain > Grain::Signals && (!bus.isWord || bus.note.size() > longestCoarseNote)) ||
                    bus.note == userText(m_cover.block(part.caption.id).name) ||
                    (written != nullptr && !written->name.empty() && written->kind < OperatorKind::Memory))
                    bus.note.clear();
                part.outputs.push_back({std::move(bus)});
            }
            for (Part::Output& output : part.outputs)
                for (const Strand strand : output.bus.strands)
                    output.hiddenReaders = std::max(output.hiddenReaders, useOf(strand).outside);
        }
    }

    void placeGatesOfBlocks() {
        std::vector<NodeIndex> nodeOfBlock(m_partOfBlock.size(), noNode);
        for (NodeIndex index = 0; index < m_diagram.size(); ++index)
            if (const std::optional<BlockId> block = m_diagram.blockOf(index))
                for (const BlockId inner : m_cover.subtree(*block))
                    nodeOfBlock[inner] = index;
        for (Gate gate = 1; gate < m_circuit.size(); ++gate) {
            NodeIndex& node = m_diagram.nodeByGate[gate];
            if (const NodeIndex holder = m_members.blocks.empty() ? noNode : nodeOfBlock[m_cover.blockOf(gate)];
                holder != noNode)
                node = holder;
            // A buffer between ports is found at its source.
            else if (node == noNode && m_circuit.isAnd(gate) && m_cells.ofGate[gate] == structure::noCell)
                node = m_diagram.nodeByGate[m_cells.sources[gate].gate()];
        }
    }

    Diagram& m_diagram;
    const structure::Cover& m_cover;
    const Circuit& m_circuit;
    const structure::Cells& m_cells;
    const Strands& m_strands;
    const Members& m_members;
    const Progress& m_progress;
    Grain m_grain;
    std::vector<Part> m_parts;
    /// By part.
    std::vector<std::vector<PartRead>> m_reads;
    std::vector<std::uint32_t> m_partOfBlock;
    /// By strand.
    std::vector<Use> m_uses;
    /// The strands that parts read, and those that parts drive and something outside the view reads.
    std::vector<Strand> m_read;
    std::vector<Strand> m_leaving;
};

} // namespace

DiagramPtr diagramOfBlocks(const structure::CoverPtr& cover, const Strands& strands, const Members& members,
                           const Subject& subject, Grain grain, const Progress& progress) {
    const auto diagram = std::make_shared<Diagram>();
    diagram->circuit = cover->circuit();
    diagram->subject = subject;
    diagram->cover = cover;
    diagram->grain = grain;
    BlockDiagramMaker(*diagram, strands, members, progress).make();
    return diagram;
}

} // namespace fraig::ui
