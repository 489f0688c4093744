#include "ui/layout/BlockDiagram.h"

#include "core/base/Hash.h"
#include "core/circuit/BitNames.h"
#include "ui/layout/Parts.h"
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
constexpr std::size_t mostChoiceRows = 24;
constexpr std::ptrdiff_t mostHiddenSelects = 6;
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
        for (std::uint32_t part = 0; part < m_parts.size(); ++part) {
            m_progress.check();
            join(part);
        }
        m_diagram.nodeByGate.assign(m_circuit.size(), noNode);
        assemble(m_diagram, std::move(m_parts));
        placeGatesOfBlocks();
    }

private:
    struct Read {
        Strands::Terminal terminal;
        /// For a pin of a cell or a gate, what it wants.
        std::optional<Literal> literal = std::nullopt;
    };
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

    std::uint32_t add(Part part, std::vector<Read> reads) {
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
        std::vector<Read> reads(m_strands.operatorOf(block) != nullptr && m_cover.children(block).empty() ? 0 : 1);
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
        std::vector<Read> reads;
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
                Read read;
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
        for (const Read& read : m_reads[part]) {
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

    [[nodiscard]] QString roleInside(const Part& part, std::span<const Strand> strands) const {
        constexpr qsizetype longestRole = 14;
        const structure::Block& block = m_cover.block(part.caption.id);
        return isBlock(part.node.shape) && block.kind == structure::BlockKind::Instance && m_grain == Grain::Signals
                   ? shortened(m_strands.nameInside(strands, block.instance), longestRole)
                   : QString();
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
                               : roleInside(part, bus.strands);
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

    /// One pin for each output that the strands come from.
    [[nodiscard]] std::vector<Part::Input> pinsFor(std::span<const Strand> strands, bool splitsHidden) {
        std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> places;
        std::vector<Part::Input> pins;
        ++m_stamp;
        m_seen.resize(m_uses.size());
        for (const Strand strand : strands) {
            if (std::exchange(m_seen[m_strands.indexOf(strand)], m_stamp) == m_stamp)
                continue;
            const bool isNamedOnly = m_strands.isEverywhere(strand) && !isByBit();
            const std::uint32_t part = isNamedOnly ? noNode : driverOf(strand);
            const std::uint32_t output = part != noNode ? useOf(strand).output
                                         : isNamedOnly  ? ~strand
                                         : splitsHidden ? m_strands.ownerOf(strand)
                                                        : 0;
            const auto [place, isNew] = places.emplace(std::pair(part, output), pins.size());
            if (isNew)
                pins.push_back({{.strands = {},
                                 .source = part != noNode ? Bus::Source::Drawn
                                           : isNamedOnly  ? Bus::Source::Everywhere
                                                          : Bus::Source::Hidden},
                                part,
                                output});
            pins[place->second].bus.strands.push_back(strand);
        }
        for (Part::Input& pin : pins) {
            const Bus::Source source = pin.bus.source;
            const Bus* const whole = pin.part == noNode ? nullptr : &m_parts[pin.part].outputs[pin.output].bus;
            const bool takesAll = whole != nullptr && whole->strands.size() == pin.bus.strands.size();
            pin.bus = takesAll ? *whole : busOf(std::move(pin.bus.strands));
            pin.bus.source = source;
            pin.bus.isData = pin.bus.isData && (whole == nullptr || whole->isData);
            pin.bus.role.clear();
            pin.bus.bubble = false;
            // Of a word, the bits are enough.
            const qsizetype bracket = whole != nullptr && whole->isWord ? pin.bus.note.lastIndexOf(u'[') : 0;
            pin.bus.note =
                takesAll || whole == nullptr || m_grain > Grain::Signals ? QString() : pin.bus.note.mid(bracket);
        }
        return pins;
    }

    static Part::Input labelPin(const QString& text, Bus::Source source) {
        constexpr qsizetype longestConstant = 16;
        return {{.strands = {}, .name = shortened(text, longestConstant), .fullName = text, .source = source}};
    }

    void addClock(Part& part, const Bus& bus, const OperatorPin* pin) const {
        const bool isReset = pin != nullptr && pin->use == PinUse::Reset && !pin->constant.empty();
        const QString text = isReset
                                 ? userText(pin->label) + QStringLiteral(" → ") + shortened(userText(pin->constant), 10)
                             : pin != nullptr && pin->label.starts_with('!') ? userText(pin->label)
                                                                             : bus.name;
        QString& clocks = part.caption.clocks;
        const QString comma = clocks.isEmpty() ? QString() : QStringLiteral(", ");
        const bool isClock = pin != nullptr ? pin->use == PinUse::Clock : isClockName(bus.name.toStdString());
        clocks = isClock ? text + comma + clocks : clocks + comma + text;
        ++part.caption.clockCount;
    }

    void joinOperatorPin(Part& part, const Operator& written, const Strands::Terminal& terminal) {
        const OperatorPin& pin = *terminal.pin;
        std::vector<Part::Input> pins = pinsFor(terminal.strands, true);
        const bool hasFooter = written.kind >= OperatorKind::Register;
        if (hasFooter && pin.use >= PinUse::Select && pins.size() == 1 &&
            pins[0].bus.source == Bus::Source::Everywhere) {
            addClock(part, pins[0].bus, &pin);
            return;
        }
        const bool isRow = written.kind == OperatorKind::Choice && pin.use != PinUse::Select;
        if (pin.use == PinUse::Hold) {
            pins.push_back(labelPin(BlockWording::keeps(), Bus::Source::Nothing));
        } else if (pins.empty() && (isRow || (written.kind == OperatorKind::Register && pin.use == PinUse::Data))) {
            const bool isZero = std::ranges::count(pin.bits, 0) == std::ssize(pin.bits);
            pins.push_back(labelPin(!pin.constant.empty() ? userText(pin.constant)
                                    : isZero              ? QStringLiteral("0")
                                                          : BlockWording::constant(),
                                    Bus::Source::Constant));
        }
        if (pins.empty())
            return;
        const bool isTrace = m_diagram.subject.focus.kind == Focus::Kind::Trace;
        constexpr std::size_t fewBlocks = 10;
        const qsizetype longestRow = m_grain != Grain::Signals                         ? 24
                                     : isTrace || m_members.blocks.size() <= fewBlocks ? 48
                                                                                       : 30;
        Bus& first = pins[0].bus;
        first.fullRole = pin.use == PinUse::Clock   ? QStringLiteral("clk")
                         : pin.use == PinUse::Reset ? QStringLiteral("rst")
                                                    : roleOf(written, pin);
        const bool isRepeated = pin.use == PinUse::Select && !part.inputs.empty() && part.inputs.back().bus.isSelect;
        first.role = isRepeated ? QString()
                                : shortCondition(isRow ? roleOf(written, pin, m_shared) : first.fullRole, longestRow);
        for (Part::Input& input : pins) {
            if (isRow && &input.bus != &first) {
                input.bus.role = BlockWording::otherBits();
                input.bus.fullRole = roleOf(written, pin);
            }
            input.bus.span = pin.span;
            input.bus.isSelect = pin.use == PinUse::Select;
            // The condition says which bits are read.
            if (input.bus.isSelect || written.kind <= OperatorKind::Expression)
                input.bus.note.clear();
            const auto isSame = [&](const Part::Input& other) {
                return other.bus.isSelect && other.part == input.part && other.output == input.output;
            };
            if (!input.bus.isSelect || std::ranges::none_of(part.inputs, isSame))
                part.inputs.push_back(std::move(input));
        }
    }

    /// The rows past those that fit become one.
    void joinOperator(Part& part, const Operator& written, std::span<const Read> reads) {
        m_shared = sharedCondition(written);
        Strands::Terminal rest;
        std::size_t rows = 0;
        const auto addRest = [&] {
            const OperatorPin pin{{}, PinUse::Data, BlockWording::moreRows(rows - mostChoiceRows).toStdString(), "…"};
            if (std::exchange(rows, 0) > mostChoiceRows)
                joinOperatorPin(part, written, {std::move(rest.strands), &pin});
        };
        for (const Read& read : reads) {
            const OperatorPin* const pin = read.terminal.pin;
            const bool isRow = pin != nullptr && written.kind == OperatorKind::Choice && pin->use != PinUse::Select;
            if (!isRow && rows > 0)
                addRest();
            if (pin == nullptr)
                std::ranges::move(pinsFor(read.terminal.strands, false),
                                  std::inserter(part.inputs, part.inputs.begin()));
            else if (isRow && ++rows > mostChoiceRows)
                std::ranges::copy(read.terminal.strands, std::back_inserter(rest.strands));
            else
                joinOperatorPin(part, written, read.terminal);
        }
        addRest();
        gatherHiddenSelects(part);
    }

    /// A long table tests dozens of signals, whose labels would be larger than the table.
    void gatherHiddenSelects(Part& part) const {
        const auto isHiddenSelect = [](const Part::Input& pin) {
            return pin.bus.isSelect && pin.bus.source == Bus::Source::Hidden;
        };
        std::vector<Strand> strands;
        for (const Part::Input& pin : part.inputs)
            if (isHiddenSelect(pin))
                std::ranges::copy(pin.bus.strands, std::back_inserter(strands));
        if (std::ranges::count_if(part.inputs, isHiddenSelect) <= mostHiddenSelects)
            return;
        std::erase_if(part.inputs, isHiddenSelect);
        Bus bus = busOf(std::move(strands));
        bus.source = Bus::Source::Hidden;
        bus.isSelect = true;
        bus.isData = false;
        bus.note.clear();
        part.inputs.push_back({std::move(bus)});
    }

    void join(std::uint32_t index) {
        Part& part = m_parts[index];
        const std::vector<Read> reads = std::move(m_reads[index]);
        const Operator* const written = isBlock(part.node.shape) ? m_strands.operatorOf(part.caption.id) : nullptr;
        if (written != nullptr) {
            joinOperator(part, *written, reads);
            return;
        }
        for (const Read& read : reads) {
            std::vector<Part::Input> pins = pinsFor(read.terminal.strands, false);
            if (read.literal && pins.empty())
                pins.push_back(labelPin(QString::number(read.literal->code()), Bus::Source::Constant));
            else if (read.literal)
                pins[0].inverted = pins[0].bus.bits[0] != *read.literal;
            for (Part::Input& pin : pins) {
                if (isBlock(part.node.shape) && pin.bus.source == Bus::Source::Everywhere) {
                    addClock(part, pin.bus, nullptr);
                    continue;
                }
                if (isBlock(part.node.shape))
                    pin.bus.role = roleInside(part, pin.bus.strands);
                if (isFlag(part.node.shape) || !pin.bus.role.isEmpty())
                    pin.bus.note.clear();
                part.inputs.push_back(std::move(pin));
            }
        }
        if (part.node.shape == Shape::Mux) {
            part.inputs[0].bus.isSelect = true;
            part.inputs[1].bus.role = u'0';
            part.inputs[2].bus.role = u'1';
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
    std::vector<std::vector<Read>> m_reads;
    std::vector<std::uint32_t> m_partOfBlock;
    /// By strand.
    std::vector<Use> m_uses;
    std::vector<std::uint32_t> m_seen;
    std::uint32_t m_stamp = 0;
    /// The strands that parts read, and those that parts drive and something outside the view reads.
    std::vector<Strand> m_read;
    std::vector<Strand> m_leaving;
    /// Of the multiplexer that is being joined.
    std::string m_shared;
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
