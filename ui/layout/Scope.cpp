#include "ui/layout/Scope.h"

#include "ui/model/BlockWording.h"
#include "ui/model/Wording.h"

namespace fraig::ui {

namespace {

using structure::BlockId;
using structure::CellIndex;
using structure::noCell;

/// More flags than this on one side of a view of blocks are gathered into buses.
constexpr std::size_t mostPortFlags = 12;
/// More flags than this make a wall of parallel wires when they are lined up at the edges.
constexpr std::size_t mostFlagsAtEdges = 100;

constexpr qsizetype longestTitleLine = 13;
constexpr qsizetype longestBlockLine = 17;

QStringList titleLines(const QString& title) {
    qsizetype space = -1;
    for (qsizetype at = 0; title.size() > longestTitleLine && at < title.size(); ++at)
        if (title[at] == u' ' && (space < 0 || std::abs(2 * at - title.size()) < std::abs(2 * space - title.size())))
            space = at;
    if (space < 0)
        return {shortened(title, 26)};
    return {shortened(title.left(space), 26), shortened(title.mid(space + 1), 26)};
}

} // namespace

ScopeBuilder::ScopeBuilder(Chart& chart, std::vector<bool> shown, const Progress& progress)
    : m_chart(chart), m_items(chart.items), m_cover(*chart.cover), m_cells(m_cover.cells()), m_circuit(chart.circuit()),
      m_progress(progress), m_names(m_cover), m_shown(std::move(shown)), m_shownCells(m_cells.size()),
      m_openCells(m_cells.size()), m_outlets(m_circuit.size()), m_readers(m_circuit.size(), {0, noItem}) {
    chart.itemByGate.assign(m_circuit.size(), noItem);
    for (Gate gate = 0; gate < m_circuit.size(); ++gate)
        if (m_shown[gate] && m_cells.ofGate[gate] != noCell)
            m_shownCells[m_cells.ofGate[gate]] = true;
    for (CellIndex cell = 0; cell < m_cells.size(); ++cell) {
        if (!m_shownCells[cell])
            continue;
        chart.andCount += static_cast<std::uint32_t>(m_cover.gatesOf(cell).size());
        for (const Literal pin : m_cells.inputsOf(m_cells.list[cell]))
            m_shown[pin.gate()] = m_shown[pin.gate()] || m_circuit.kind(pin.gate()) == GateKind::Input;
    }
    for (const Gate gate : chart.subject.openCells)
        if (gate < m_circuit.size() && m_cells.ofGate[gate] != noCell)
            m_openCells[m_cells.ofGate[gate]] = true;
}

void ScopeBuilder::begin(ItemIndex frame, std::uint32_t instance) {
    m_first = static_cast<ItemIndex>(m_items.size());
    m_frame = frame;
    m_instance = instance;
    m_reads.clear();
    m_crossing.clear();
}

ItemIndex ScopeBuilder::add(Item item, std::vector<Literal> reads) {
    m_progress.check();
    item.parent = m_frame;
    m_items.push_back(std::move(item));
    m_reads.push_back(std::move(reads));
    return static_cast<ItemIndex>(m_items.size() - 1);
}

void ScopeBuilder::addOutput(ItemIndex item, Pin pin) {
    const Outlet outlet{item, static_cast<std::uint32_t>(m_items[item].outputs.size())};
    for (const Literal bit : pin.bits)
        m_outlets[bit.gate()] = outlet;
    pin.net = static_cast<std::uint32_t>(m_chart.nets.size());
    m_chart.nets.push_back(outlet);
    m_items[item].outputs.push_back(std::move(pin));
}

Outlet ScopeBuilder::outletOf(Gate gate) const {
    return m_outlets[gate].item != noItem && m_outlets[gate].item >= m_first ? m_outlets[gate] : Outlet();
}

std::uint32_t ScopeBuilder::instanceShownBy(const Item& item) const {
    const bool isInstance =
        item.form == Item::Form::Block && m_cover.block(item.id).kind == structure::BlockKind::Instance;
    return isInstance ? m_cover.block(item.id).instance : 0;
}

bool ScopeBuilder::isCoarse(const Item& item) const {
    if (item.form != Item::Form::Block)
        return false;
    const structure::Block& block = m_cover.block(item.id);
    return block.kind >= structure::BlockKind::Collection ||
           (block.kind >= structure::BlockKind::Logic && !m_cover.children(item.id).empty());
}

void ScopeBuilder::addCell(CellIndex index) {
    const structure::Cell& cell = m_cells.list[index];
    const std::span<const Literal> inputs = m_cells.inputsOf(cell);
    Item item{.form = Item::Form::Cell, .id = index, .open = m_openCells[index] && m_cover.gatesOf(index).size() > 1};
    item.lines << (item.open ? BlockWording::cell(m_cells, index)
                   : cell.isAdder() || cell.kind == structure::CellKind::Mux
                       ? userText(nameOf(cell.kind))
                       : literalText(m_circuit, m_cells.wire(cell.results[0].gate())));
    const bool open = item.open;
    const ItemIndex added = add(std::move(item), {inputs.begin(), inputs.end()});
    for (const Literal output : cell.outputs()) {
        Pin pin = m_names.pinFor(std::array{output.gate()}, m_instance);
        pin.bubble = !open && m_cells.hasBubble(output);
        if (cell.isAdder())
            pin.role = output == cell.results[0] ? u's' : u'c';
        addOutput(added, std::move(pin));
    }
    for (const Gate gate : m_cover.gatesOf(index))
        m_chart.itemByGate[gate] = added;
}

void ScopeBuilder::addGate(Gate gate) {
    std::vector<Literal> reads;
    for (const Literal fanin : m_circuit.fanins(gate))
        reads.push_back(m_cells.ofGate[fanin.gate()] == m_cells.ofGate[gate] ? fanin : m_cells.source(fanin));
    const ItemIndex added = add({.form = Item::Form::Gate, .id = gate, .lines = {idText(m_circuit, gate)}}, reads);
    addOutput(added, {{Literal(gate)}, idText(m_circuit, gate)});
    m_chart.itemByGate[gate] = added;
}

void ScopeBuilder::addBlock(BlockId id) {
    const auto index = static_cast<ItemIndex>(m_items.size());
    std::vector<Literal> reads;
    std::uint32_t ands = 0;
    bool hasPorts = false;
    for (const BlockId inner : m_cover.subtree(id)) {
        for (const CellIndex cell : m_cover.ownCells(inner)) {
            if (!m_shownCells[cell])
                continue;
            const std::span<const Literal> inputs = m_cells.inputsOf(m_cells.list[cell]);
            reads.insert(reads.end(), inputs.begin(), inputs.end());
            for (const Literal output : m_cells.list[cell].outputs())
                m_outlets[output.gate()] = {index, 0};
            for (const Gate gate : m_cover.gatesOf(cell))
                m_chart.itemByGate[gate] = index;
            ands += static_cast<std::uint32_t>(m_cover.gatesOf(cell).size());
        }
        for (const Gate port : m_cover.ownPorts(inner)) {
            if (!m_shown[port])
                continue;
            hasPorts = true;
            m_chart.itemByGate[port] = index;
            if (m_circuit.kind(port) == GateKind::Input)
                m_outlets[port] = {index, 0};
            else
                reads.push_back(m_cells.source(m_circuit.fanins(port)[0]));
        }
    }
    // A block that a pass has emptied stays in the whole picture, to show that.
    if (ands == 0 && !hasPorts && !(m_chart.subject.isWhole() && m_cover.block(id).cellsAsRead > 0))
        return;
    // A register that holds its value reads itself, which is no wire to draw.
    std::erase_if(reads, [&](Literal read) { return read.isConstant() || m_outlets[read.gate()].item == index; });

    const structure::Contents& contents = m_cover.contents(id);
    Item item{.form = Item::Form::Block, .id = id, .lines = titleLines(BlockWording::title(m_cover, id))};
    item.open = m_chart.canOpen(item) && isOpenIn(m_chart.subject, m_cover, id);
    item.titleLines = static_cast<int>(item.lines.size());
    item.lines << shortened(BlockWording::detail(m_cover, id), 24);
    if (const QString two = BlockWording::cells(contents, 2);
        ands == contents.ands && m_cover.block(id).kind > structure::BlockKind::Register)
        item.lines << (two.size() <= longestBlockLine ? two : BlockWording::cells(contents, 1));
    if (m_cover.block(id).cellsAsRead > 0)
        item.lines << (ands == contents.ands ? QString() : countText(ands) + QStringLiteral(" / ")) +
                          BlockWording::size(contents.ands);
    item.lines.removeAll(QString());
    add(std::move(item), std::move(reads));
}

void ScopeBuilder::addPartsOf(BlockId id) {
    for (const BlockId child : m_cover.children(id))
        addBlock(child);
    for (const CellIndex cell : m_cover.ownCells(id))
        if (m_shownCells[cell])
            addCell(cell);
}

void ScopeBuilder::addPort(const std::vector<Gate>& gates, Item::Side side) {
    const bool isInput = m_circuit.kind(gates[0]) == GateKind::Input;
    Pin pin = m_names.pinFor(gates, 0);
    Item item{.form = Item::Form::Port, .id = gates[0], .side = side, .lines = {pin.name}};
    std::vector<Literal> reads;
    for (const Literal bit : pin.bits) {
        item.ports.push_back(bit.gate());
        if (!isInput)
            reads.push_back(m_cells.source(m_circuit.fanins(bit.gate())[0]));
    }
    if (pin.name.isEmpty() && gates.size() > 1) {
        item.lines = {BlockWording::ports(isInput ? Role::Input : Role::Output, gates.size())};
        const auto nameOf = [&](Gate gate) { return shortened(m_names.pinFor(std::array{gate}, 0).name, 10); };
        // A list and not a range, since the ports between two of them may be in other buses.
        item.lines << nameOf(item.ports[0]) + QStringLiteral(", ") + nameOf(item.ports[1]) +
                          (gates.size() > 2 ? QStringLiteral(", …") : QString());
        pin.name = item.lines[0];
        if (isInput && std::ranges::all_of(gates, [&](Gate gate) { return m_readers[gate].second == noItem; }))
            item.lines[1] = BlockWording::unused();
    }
    const ItemIndex added = add(std::move(item), std::move(reads));
    for (const Gate gate : gates)
        m_chart.itemByGate[gate] = added;
    if (isInput)
        addOutput(added, std::move(pin));
}

void ScopeBuilder::addEveryCell() {
    const bool atEdges =
        m_chart.subject.isWhole() && m_circuit.inputs().size() + m_circuit.outputCount() <= mostFlagsAtEdges;
    const auto addInput = [&](Gate gate) {
        if (m_circuit.kind(gate) == GateKind::Input && m_shown[gate] && m_chart.itemByGate[gate] == noItem)
            addPort({gate}, atEdges ? Item::Side::Left : Item::Side::Anywhere);
    };
    // Each port goes beside its cell in the list, so that they come on one page.
    CellIndex next = 0;
    const auto addCellsBefore = [&](CellIndex end) {
        for (; next < end; ++next) {
            if (!m_shownCells[next])
                continue;
            for (const Literal pin : m_cells.inputsOf(m_cells.list[next]))
                addInput(pin.gate());
            addCell(next);
        }
    };
    for (Gate output = m_circuit.output(0); output < m_circuit.endOfOutputs(); ++output) {
        if (!m_shown[output])
            continue;
        const Gate driver = m_cells.source(m_circuit.fanins(output)[0]).gate();
        addCellsBefore(m_cells.ofGate[driver] == noCell ? 0 : m_cells.ofGate[driver] + 1);
        addInput(driver);
        addPort({output}, atEdges ? Item::Side::Right : Item::Side::Anywhere);
    }
    addCellsBefore(m_cells.size());
    std::ranges::for_each(m_circuit.inputs(), addInput);
}

void ScopeBuilder::addOutputWords() {
    constexpr std::size_t mostInOneWord = 64;
    std::vector<Gate> outputs;
    for (Gate output = m_circuit.output(0); output < m_circuit.endOfOutputs(); ++output)
        if (m_shown[output] && m_circuit.port(output).role != Role::NextState)
            outputs.push_back(output);
    const auto key = [&](Gate output, bool finely) -> std::uint64_t {
        if (!finely)
            return static_cast<Gate>(m_circuit.port(output).role);
        if (outputs.size() <= mostInOneWord)
            return outputs.size() <= mostPortFlags ? output : static_cast<Gate>(m_circuit.port(output).role);
        return outletOf(m_cells.source(m_circuit.fanins(output)[0]).gate()).item;
    };
    for (const PinNames::Bundle& word : m_names.bundle(outputs, 0, mostPortFlags, mostPortFlags, key))
        addPort(word, Item::Side::Right);
}

void ScopeBuilder::addInputWords() {
    std::vector<Gate> inputs;
    for (const Gate input : m_circuit.inputs())
        if (m_shown[input] && m_circuit.port(input).role == Role::Input)
            inputs.push_back(input);
    const bool few = inputs.size() <= mostPortFlags;
    const auto isRead = [&](Gate input) { return m_readers[input].second != noItem; };
    const auto key = [&](Gate input, bool finely) -> std::uint64_t {
        return !finely ? (isRead(input) ? 1 : 0) : few ? input : m_readers[input].first;
    };
    for (const PinNames::Bundle& word :
         m_names.bundle(inputs, 0, mostPortFlags, few ? mostPortFlags : mostBusesByReader, key))
        addPort(word, Item::Side::Left);
}

Scope ScopeBuilder::addTop() {
    begin(noItem, 0);
    if (m_chart.subject.level == Level::Cells) {
        addEveryCell();
        return finish();
    }
    addPartsOf(0);
    addOutputWords();
    findReaders();
    addInputWords();
    return finish();
}

Scope ScopeBuilder::addInside(ItemIndex frame) {
    const Item& outer = m_items[frame];
    const bool isCell = outer.form == Item::Form::Cell;
    begin(frame, isCell ? structure::instanceOf(m_circuit, m_cells.list[outer.id].results[0].gate())
                        : m_cover.block(outer.id).instance);
    const auto border = [](Item::Form form, std::uint32_t index, const Pin& pin) {
        return Item{.form = form,
                    .id = index,
                    .side = form == Item::Form::Entry ? Item::Side::Left : Item::Side::Right,
                    .anchor = pin.offset};
    };
    for (std::uint32_t index = 0; index < outer.inputs.size(); ++index) {
        const Pin& pin = outer.inputs[index];
        std::vector<Gate> gates;
        for (const Literal bit : pin.bits)
            gates.push_back(bit.gate());
        Pin inner = m_names.pinFor(gates, m_instance);
        if (inner.name.isEmpty() || (gates.size() == 1 && !inner.named))
            inner = {pin.bits, pin.name};
        addOutput(add(border(Item::Form::Entry, index, pin), {}), std::move(inner));
    }
    if (isCell) {
        for (const Gate gate : m_cover.gatesOf(outer.id))
            addGate(gate);
    } else {
        addPartsOf(outer.id);
    }
    for (std::uint32_t index = 0; index < outer.outputs.size(); ++index)
        add(border(Item::Form::Exit, index, outer.outputs[index]), outer.outputs[index].bits);
    findReaders();
    return finish();
}

} // namespace fraig::ui
