#include "ui/layout/Strands.h"

#include "core/circuit/BitNames.h"
#include "ui/model/Wording.h"

namespace fraig::ui {
namespace {

constexpr qsizetype longestBusName = 22;
constexpr std::size_t mostNamedSignals = 12;

} // namespace

Strands::Strands(const structure::Cover& cover)
    : m_cover(cover), m_circuit(*cover.circuit()), m_design(m_circuit.design()), m_operators(m_design.operators),
      m_names(m_circuit, cover.cells()), m_everywhere(m_circuit.size()), m_drivers(m_operators.values.size()),
      m_hasGroups(cover.blocks().list.back().kind == structure::BlockKind::Group) {
    auto word = static_cast<std::uint32_t>(m_design.signalList.size());
    for (const std::vector<Literal>& operand : cover.blocks().operands) {
        const auto width = static_cast<std::uint32_t>(operand.size());
        if (std::ranges::none_of(operand, [&](Literal bit) { return m_operands.contains(bit.gate()); }))
            for (std::uint32_t bit = 0; bit < width; ++bit)
                m_operands[operand[bit].gate()] = {word, bit, width};
        ++word;
    }
    for (const Gate input : m_circuit.inputs().first(m_circuit.frame().count(Role::Input))) {
        const std::string_view name = m_circuit.name(input);
        m_everywhere[input] = m_circuit.frame().count(Role::Latch) > 0 && (isClockName(name) || isResetName(name));
    }
    if (m_operators.list.empty())
        return;
    m_netNames = structure::Buckets<std::uint32_t>(m_drivers.size(), [&](const auto& enter) {
        for (std::uint32_t position = 0; position < m_design.bits.size(); ++position)
            enter(m_design.bits[position].net, position);
    });
    for (const SignalBit& bit : m_design.bits)
        if (bit.value != SignalBit::absent && m_circuit.kind(bit.value.gate()) == GateKind::Output)
            m_netOfOutput[bit.value.gate()] = bit.net;
    findForwards();
    findAbandoned();
}

// A shift by a constant has no gates to lose, but passes may empty all that read it.
void Strands::findAbandoned() {
    const auto isEmptied = [&](structure::BlockId block) { return m_cover.isEmptied(block); };
    if (std::ranges::none_of(m_cover.blocks().ofOperator, isEmptied))
        return;
    enum class Readers : std::uint8_t { None, Emptied, Some };
    std::vector<Readers> readers(m_operators.list.size());
    const auto note = [&](WordNet net, Readers reader) {
        if (const OperatorId driver = m_drivers[net].written; driver != noOperator)
            readers[driver] = std::max(readers[driver], reader);
    };
    const auto noteRead = [&](WordNet net) {
        for (const Strand strand : resolve(net))
            if (isNet(strand))
                note(netOf(strand), Readers::Some);
    };
    for (OperatorId id = 0; id < readers.size(); ++id) {
        for (const OperatorPin& pin : m_operators.list[id].inputs) {
            for (const WordNet net : pin.bits) {
                if (isEmptied(m_cover.blocks().ofOperator[id]))
                    note(net, Readers::Emptied);
                else
                    noteRead(net);
            }
        }
    }
    for (const auto& [output, net] : m_netOfOutput)
        noteRead(net);
    for (OperatorId id = 0; id < readers.size(); ++id)
        if (const structure::BlockId block = m_cover.blocks().ofOperator[id];
            readers[id] == Readers::Emptied && m_cover.contents(block).ands + m_cover.contents(block).ports == 0)
            m_abandoned.insert(block);
}

void Strands::findForwards() {
    for (OperatorId id = 0; id < m_operators.list.size(); ++id) {
        const Operator& written = m_operators.list[id];
        const structure::BlockId block = m_cover.blocks().ofOperator[id];
        for (std::uint32_t result = 0; result < written.outputs.size(); ++result) {
            for (std::uint32_t bit = 0; bit < written.outputs[result].bits.size(); ++bit) {
                const WordNet net = written.outputs[result].bits[bit];
                m_drivers[net] = net < firstWordNet ? Driver() : Driver{id, result, bit};
                if (const auto now = valueOf(strandOf(net));
                    now && net >= firstWordNet && m_cover.blockOf(now->gate()) == block)
                    m_netOfGate.try_emplace(now->gate(), net);
            }
        }
    }
    for (const Operator& written : m_operators.list)
        for (const OperatorPin& pin : written.inputs)
            for (const Strand strand :
                 pin.use >= PinUse::Clock && !pin.bits.empty() ? resolve(pin.bits[0]) : std::vector<Strand>())
                if (!isNet(strand) && ownerOf(strand) == 0)
                    m_everywhere[strand] = true;
}

const Operator* Strands::operatorOf(structure::BlockId block) const {
    const OperatorId written = m_cover.block(block).written;
    return written == noOperator ? nullptr : &m_operators.list[written];
}

// An operator that a pass has emptied is not drawn. Its readers read what stands for its result now, or if they have
// taken over its work, what it read.
void Strands::addResolved(WordNet net, std::vector<Strand>& strands, int depth) const {
    constexpr int longestEmptiedChain = 3;
    const OperatorId driver = m_drivers[net].written;
    const std::optional<Literal> now = net < firstWordNet ? std::optional(Literal()) : valueOf(strandOf(net));
    if (driver != noOperator && !m_cover.isEmptied(m_cover.blocks().ofOperator[driver])) {
        strands.push_back(strandOf(net));
    } else if (now && !now->isConstant()) {
        const auto carried = m_netOfGate.find(now->gate());
        strands.push_back(carried != m_netOfGate.end() ? strandOf(carried->second) : now->gate());
    } else if (!now && driver != noOperator && depth < longestEmptiedChain) {
        const std::size_t width = m_operators.list[driver].outputs[m_drivers[net].result].bits.size();
        for (const OperatorPin& pin : m_operators.list[driver].inputs) {
            // Each bit of the result takes its share, so that the whole result gives each input once.
            for (std::size_t bit = m_drivers[net].bit; bit < pin.bits.size(); bit += width)
                addResolved(pin.bits[bit], strands, depth + 1);
        }
    }
}

std::vector<Strand> Strands::resolve(WordNet net) const {
    std::vector<Strand> strands;
    addResolved(net, strands, 0);
    return strands;
}

std::vector<Strands::Terminal> Strands::inputsOf(structure::BlockId block) const {
    std::vector<Terminal> terminals;
    const Operator* const written = operatorOf(block);
    if (isGone(block))
        return terminals;
    for (const OperatorPin& pin : written != nullptr ? std::span(written->inputs) : std::span<const OperatorPin>()) {
        Terminal& terminal = terminals.emplace_back(Terminal{{}, &pin});
        for (const WordNet net : pin.bits)
            addResolved(net, terminal.strands, 0);
    }
    if (written != nullptr && !m_hasGroups)
        return terminals;
    // A group takes gates out of operators, which then read them there.
    Terminal own;
    const structure::Cells& cells = m_cover.cells();
    const auto read = [&](Literal pin) {
        if (!pin.isConstant() &&
            (written == nullptr || m_cover.block(ownerOf(pin.gate())).kind == structure::BlockKind::Group))
            own.strands.push_back(pin.gate());
    };
    for (const structure::CellIndex cell : m_cover.ownCells(block))
        std::ranges::for_each(cells.inputsOf(cells.list[cell]), read);
    for (const Gate port : m_cover.ownPorts(block))
        for (const Literal next : m_circuit.fanins(port))
            read(cells.source(next));
    if (!own.strands.empty())
        terminals.push_back(std::move(own));
    return terminals;
}

std::vector<Strand> Strands::driversOf(Gate output) const {
    const Literal driver = m_cover.cells().source(m_circuit.fanins(output)[0]);
    if (driver.isConstant())
        return {};
    const auto net = m_netOfOutput.find(output);
    const std::vector<Strand> strands = net == m_netOfOutput.end() ? std::vector<Strand>() : resolve(net->second);
    const bool isGrouped = m_cover.block(ownerOf(driver.gate())).kind == structure::BlockKind::Group;
    return strands.empty() || isGrouped ? std::vector{driver.gate()} : strands;
}

structure::BlockId Strands::ownerOf(Strand strand) const {
    return isNet(strand) ? m_cover.blocks().ofOperator[m_drivers[netOf(strand)].written] : m_cover.blockOf(strand);
}

std::optional<std::uint32_t> Strands::resultOf(Strand strand) const {
    return isNet(strand) ? std::optional(m_drivers[netOf(strand)].result) : std::nullopt;
}

std::optional<Literal> Strands::valueOf(Strand strand) const {
    if (!isNet(strand))
        return m_cover.cells().wire(strand);
    const std::optional<Literal> now = m_circuit.naming().standIn(m_operators.values[netOf(strand)]);
    return now && m_circuit.exists(now->gate()) ? std::optional(m_cover.cells().source(*now)) : std::nullopt;
}

std::optional<Strands::WordBit> Strands::wordOf(Strand strand, std::uint32_t instance, bool prefersPort) const {
    const auto bitOf = [&](Slice slice, bool inverted) {
        return WordBit{slice.signal, slice.first, m_design.signalList[slice.signal].range.width, inverted};
    };
    if (isNet(strand)) {
        const Driver& driver = m_drivers[netOf(strand)];
        const Operator& written = m_operators.list[driver.written];
        const auto rankOf = [&](std::uint32_t position) {
            const Signal& signal = m_design.signalList[m_design.sliceAt(position).signal];
            return std::tuple(signal.instance == instance, prefersPort && signal.isPin,
                              signal.instance == written.instance, signal.name == written.name,
                              signal.kind != SignalKind::Wire, !signal.name.starts_with("dbg"));
        };
        if (const std::span<const std::uint32_t> names = m_netNames[netOf(strand)]; !names.empty())
            return bitOf(m_design.sliceAt(std::ranges::max(names, {}, rankOf)), false);
        const auto first = static_cast<std::uint32_t>(m_design.signalList.size() + m_cover.blocks().operands.size());
        return WordBit{first + driver.written, driver.bit,
                       static_cast<std::uint32_t>(written.outputs[driver.result].bits.size())};
    }
    if (!hasNames() && m_operands.empty())
        return std::nullopt;
    std::optional<NamedBit> name;
    if (m_circuit.kind(strand) != GateKind::Output)
        name = m_names.of(strand, instance, true, prefersPort);
    else if (const std::optional<Slice> port = m_names.ofPort(strand))
        name = NamedBit{*port};
    if (const auto carried = m_netOfGate.find(strand); !name && carried != m_netOfGate.end()) {
        std::optional<WordBit> bit = wordOf(strandOf(carried->second), instance);
        if (bit)
            bit->inverted = valueOf(strandOf(carried->second)) != Literal(strand);
        return bit;
    }
    const std::optional<WordBit> named = name ? std::optional(bitOf(name->slice, name->inverted)) : std::nullopt;
    const auto operand = m_operands.find(strand);
    return (!named || named->width <= 1) && operand != m_operands.end() && !m_circuit.frame().design ? operand->second
                                                                                                     : named;
}

QString Strands::nameOfWord(std::uint32_t word) const {
    constexpr std::size_t mostBytes = 400;
    if (isSignal(word))
        return userText(utf8Prefix(m_design.signalList[word].name, mostBytes));
    const std::size_t first = m_design.signalList.size() + m_cover.blocks().operands.size();
    if (word < first)
        return {};
    const Operator& written = m_operators.list[word - first];
    return userText(utf8Prefix(written.kind >= OperatorKind::Register ? written.name + "[…]"
                               : written.isNextState                  ? "next " + written.name
                               : written.text.empty()                 ? written.name
                                                                      : written.text,
                               mostBytes));
}

QString Strands::nameOfBits(const WordBit& lowest, std::uint32_t width) const {
    QString name = nameOfWord(lowest.word);
    if (!isSignal(lowest.word) && width == 1 && lowest.width > 1 && !name.isEmpty())
        return QStringLiteral("(%1)[%2]").arg(name, QString::number(lowest.bit));
    if (!isSignal(lowest.word) || width == lowest.width)
        return name;
    const BitRange range = m_design.signalList[lowest.word].range;
    return name +
           (width == 1
                ? QStringLiteral("[%1]").arg(range.index(lowest.bit))
                : QStringLiteral("[%1:%2]").arg(range.index(lowest.bit + width - 1)).arg(range.index(lowest.bit)));
}

Bus Strands::busOf(std::vector<Strand> strands, std::uint32_t instance) const {
    struct Share {
        WordBit lowest;
        std::uint32_t highest = 0;
        std::uint32_t count = 0;
    };
    std::map<std::uint32_t, Share> parts;
    std::vector<std::pair<WordBit, Strand>> placed;
    for (const Strand strand : strands) {
        const std::optional<WordBit> bit = wordOf(strand, instance);
        if (!bit)
            continue;
        Share& part = parts.try_emplace(bit->word, Share{*bit}).first->second;
        part = {bit->bit < part.lowest.bit ? *bit : part.lowest, std::max(part.highest, bit->bit), part.count + 1};
        placed.emplace_back(*bit, strand);
    }
    Bus bus{std::move(strands)};
    const bool inOneWord = parts.size() == 1 && placed.size() == bus.strands.size();
    if (inOneWord) {
        std::ranges::stable_sort(placed, {}, [](const auto& place) { return place.first.bit; });
        std::ranges::transform(placed, bus.strands.begin(), [](const auto& place) { return place.second; });
    }
    for (std::size_t index = 0; index < bus.strands.size(); ++index) {
        const Strand strand = bus.strands[index];
        // A word has the polarity of its name, and a single wire that of its cell.
        const bool isByName = inOneWord && !isNet(strand) && bus.strands.size() > 1;
        if (const auto value =
                isByName ? std::optional(Literal(strand, placed[index].first.inverted)) : valueOf(strand))
            bus.bits.push_back(*value);
    }
    if (bus.bits.size() != bus.strands.size())
        bus.bits.clear();
    std::vector<Share> widest;
    widest.reserve(parts.size());
    for (const auto& [word, part] : parts)
        widest.push_back(part);
    std::ranges::stable_sort(widest, std::greater(), &Share::count);
    QStringList names;
    for (const Share& part : std::span(widest).first(std::min(widest.size(), mostNamedSignals))) {
        const bool isRun = part.highest - part.lowest.bit + 1 == part.count;
        names << (isRun || !isSignal(part.lowest.word) ? nameOfBits(part.lowest, part.count)
                                                       : nameOfWord(part.lowest.word) + QStringLiteral("[…]"));
        bus.isWord = inOneWord && isRun && part.count > 1;
    }
    names.removeAll(QString());
    names.removeDuplicates();
    bus.isData =
        bus.strands.size() > 1 && (widest.empty() || widest[0].count > 1 || placed.size() < bus.strands.size());
    if (bus.strands.size() == 1 && !isNet(bus.strands[0]) && !names.empty() &&
        Literal(bus.strands[0], placed[0].first.inverted) != bus.bits[0])
        names[0] = isSignal(placed[0].first.word) ? u'!' + names[0] : QStringLiteral("!(%1)").arg(names[0]);
    const bool hasMore =
        names.empty() ? bus.strands.size() > 1 : widest.size() > 1 || placed.size() < bus.strands.size();
    if (names.empty() && !bus.bits.empty())
        names << literalText(m_circuit, bus.bits[0]);
    bus.name = shortened(names.value(0), longestBusName) + (hasMore ? QStringLiteral(", …") : QString());
    bus.fullName =
        names.join(QStringLiteral(", ")) +
        (widest.size() > mostNamedSignals || (hasMore && names.size() == 1) ? QStringLiteral(", …") : QString());
    if (!widest.empty() && isSignal(widest[0].lowest.word))
        bus.note = bus.name;
    return bus;
}

QString Strands::nameInside(std::span<const Strand> strands, std::uint32_t instance) const {
    const std::optional<WordBit> first = wordOf(strands[0], instance, true);
    const auto isOfSameSignal = [&](Strand strand) {
        const std::optional<WordBit> bit = wordOf(strand, instance, true);
        return bit && bit->word == first->word;
    };
    return first && isSignal(first->word) && m_design.signalList[first->word].instance == instance &&
                   std::ranges::all_of(strands, isOfSameSignal)
               ? nameOfWord(first->word)
               : QString();
}

} // namespace fraig::ui
