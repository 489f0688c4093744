#include "ui/layout/Members.h"

#include "core/circuit/Traversal.h"
#include "ui/layout/Extract.h"

#include <set>

namespace fraig::ui {
namespace {

using structure::BlockId;
using structure::BlockKind;

/// One step of a trace adds at most so many blocks, and a cone of operators has at most so many.
constexpr std::size_t mostAddedAtOnce = 10;
constexpr std::size_t mostInCone = 30;

/// Follows wires from block to block, at the innermost level.
class Tracer {
public:
    Tracer(const structure::Cover& cover, const Strands& strands) : m_cover(cover), m_strands(strands) {}

    void follow(const TraceStep& step) {
        std::vector<Strand> strands;
        for (const Strand strand : step.strands)
            std::ranges::copy(isNet(strand) ? m_strands.resolve(netOf(strand)) : std::vector{strand},
                              std::back_inserter(strands));
        std::erase_if(strands, [&](Strand strand) { return !isNet(strand) && !m_cover.circuit()->exists(strand); });
        const std::size_t before = blocks.size();
        m_most = before + mostAddedAtOnce;
        if (step.from)
            add(*step.from);
        if (step.way != TraceStep::Way::Readers)
            addDrivers(strands);
        if (step.way == TraceStep::Way::Readers || step.way == TraceStep::Way::Both ||
            (step.way == TraceStep::Way::Signal && blocks.size() == before))
            addReaders(strands);
        else if (step.way == TraceStep::Way::Signal)
            addOwnLogic(before);
    }

    /// Registers end a cone, unless it starts at them.
    void addCones(const Focus& focus) {
        m_most = mostInCone;
        for (const Gate root : focus.roots) {
            if (m_cover.circuit()->kind(root) == GateKind::Output && m_cover.blockOf(root) == 0)
                addDrivers(m_strands.driversOf(root));
            else if (m_cover.blockOf(root) == 0)
                addReaders({root});
            add(m_cover.blockOf(root));
        }
        const std::size_t roots = blocks.size();
        for (const bool backwards : {true, false}) {
            std::vector<BlockId> front(blocks.begin(), blocks.begin() + static_cast<std::ptrdiff_t>(roots));
            for (std::uint32_t depth = backwards ? focus.faninLevels : focus.fanoutLevels; depth > 0 && !front.empty();
                 --depth) {
                const auto known = static_cast<std::ptrdiff_t>(blocks.size());
                for (const BlockId block : front)
                    backwards ? addDrivers(readBy(block, PinUse::Select)) : addReaders(givenBy(block));
                front.assign(blocks.begin() + known, blocks.end());
                std::erase_if(front, [&](BlockId block) { return m_cover.contents(block).ports > 0; });
            }
        }
    }

    std::vector<BlockId> blocks;

private:
    void add(BlockId block) {
        if (block != 0 && block < m_cover.blocks().list.size() && blocks.size() < m_most && !m_strands.isGone(block) &&
            std::ranges::none_of(
                blocks, [&](BlockId known) { return m_cover.holds(known, block) || m_cover.holds(block, known); }))
            blocks.push_back(block);
    }

    /// Through pins of this use or a more central one.
    [[nodiscard]] std::vector<Strand> readBy(BlockId block, PinUse use) const {
        std::vector<Strand> read;
        for (const Strands::Terminal& terminal : m_strands.inputsOf(block))
            if (terminal.pin == nullptr || terminal.pin->use <= use)
                read.insert(read.end(), terminal.strands.begin(), terminal.strands.end());
        return read;
    }

    [[nodiscard]] std::vector<Strand> givenBy(BlockId block) const {
        std::vector<Strand> given;
        if (const Operator* const written = m_strands.operatorOf(block))
            for (const OperatorPin& pin : written->outputs)
                std::ranges::transform(pin.bits, std::back_inserter(given), strandOf);
        return given;
    }

    void addDrivers(std::span<const Strand> strands) {
        for (const Strand strand : strands)
            add(m_strands.ownerOf(strand));
    }

    void addReaders(const std::vector<Strand>& strands) {
        const std::set<Strand> wanted(strands.begin(), strands.end());
        for (BlockId block = 1; block < m_cover.blocks().list.size() && blocks.size() < m_most; ++block)
            if (std::ranges::any_of(readBy(block, PinUse::Reset),
                                    [&](Strand strand) { return wanted.contains(strand); }))
                add(block);
    }

    /// What gives a signal its value: its multiplexer, the nameless operators before that, and the drivers of their
    /// data.
    void addOwnLogic(std::size_t first) {
        const std::size_t end = blocks.size();
        for (std::size_t next = first; next < blocks.size(); ++next) {
            const Operator* const written = m_strands.operatorOf(blocks[next]);
            if (next < end || (written != nullptr && (written->name.empty() || written->isNextState)))
                addDrivers(readBy(blocks[next], PinUse::Data));
        }
    }

    const structure::Cover& m_cover;
    const Strands& m_strands;
    std::size_t m_most = 0;
};

/// A box that would be all there is to see is opened at once, unless its title is the news.
BlockId innermostOf(const structure::Cover& cover, BlockId scope) {
    while (cover.children(scope).size() == 1 && cover.ownCells(scope).empty()) {
        const BlockId only = cover.children(scope)[0];
        const bool hasBoxes =
            !cover.children(only).empty() && cover.block(cover.children(only)[0]).kind != BlockKind::Part;
        if (scope == 0 && (!hasBoxes || cover.block(only).kind == BlockKind::Formula))
            break;
        if (!hasBoxes && cover.contents(only).cellCount() == 0)
            break;
        scope = only;
    }
    return scope;
}

} // namespace

Members membersOf(const structure::Cover& cover, const Strands& strands, const Subject& subject) {
    const Circuit& circuit = *cover.circuit();
    const Focus& focus = subject.focus;
    Members members;
    members.ports.assign(circuit.size(), subject.isWhole() && subject.scope == 0);
    if (focus.kind == Focus::Kind::Trace || (focus.kind == Focus::Kind::Cones && subject.level == Level::Blocks &&
                                             subject.scope == 0 && !circuit.design().operators.list.empty())) {
        Tracer tracer(cover, strands);
        if (focus.kind == Focus::Kind::Cones)
            tracer.addCones(focus);
        for (const TraceStep& step : focus.steps)
            tracer.follow(step);
        members.blocks = std::move(tracer.blocks);
        members.instance = members.blocks.empty() ? 0 : cover.block(members.blocks[0]).instance;
        std::ranges::sort(members.blocks);
        return members;
    }
    std::vector<bool> shown(circuit.size(), true);
    if (!subject.isWhole())
        shown = extract(circuit, Fanouts(circuit), levels(circuit), subject);
    if (subject.scope == 0)
        members.ports = shown;
    const structure::Cells& cells = cover.cells();
    std::vector<bool> shownCells(cells.size());
    std::vector<bool> shownBlocks(cover.blocks().list.size(), subject.isWhole());
    for (Gate gate = 0; gate < circuit.size(); ++gate) {
        if (shown[gate] && cells.ofGate[gate] != structure::noCell)
            shownCells[cells.ofGate[gate]] = true;
        for (BlockId block = !subject.isWhole() && shown[gate] ? cover.blockOf(gate) : 0;
             block != 0 && !shownBlocks[block]; block = cover.block(block).parent)
            shownBlocks[block] = true;
    }
    if (subject.level == Level::Cells) {
        for (structure::CellIndex cell = 0; cell < cells.size(); ++cell)
            if (shownCells[cell])
                members.cells.push_back(cell);
        return members;
    }
    const BlockId scope = innermostOf(cover, subject.scope);
    members.instance = cover.block(subject.scope).instance;
    members.hasBorder = subject.isWhole();
    std::ranges::copy_if(cover.children(scope), std::back_inserter(members.blocks),
                         [&](BlockId block) { return shownBlocks[block] && !strands.isGone(block); });
    std::ranges::copy_if(cover.ownCells(scope), std::back_inserter(members.cells),
                         [&](structure::CellIndex cell) { return shownCells[cell]; });
    return members;
}

} // namespace fraig::ui
