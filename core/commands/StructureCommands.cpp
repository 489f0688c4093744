#include "core/commands/StructureCommands.h"

#include "core/base/Text.h"
#include "core/commands/Commands.h"
#include "core/commands/Operands.h"
#include "core/export/CellsVerilog.h"
#include "core/files/SafeFile.h"

namespace fraig {
namespace {

using structure::BlockId;
using structure::BlockKind;
using structure::Cover;

std::string_view familyName(BlockKind kind) {
    switch (kind) {
    case BlockKind::Instance:
        return "instances";
    case BlockKind::Register:
        return "registers";
    case BlockKind::Adder:
        return "adders";
    case BlockKind::Multiplier:
        return "multipliers";
    case BlockKind::Parity:
        return "parity networks";
    case BlockKind::MuxRow:
        return "multiplexers";
    case BlockKind::Selector:
        return "AND-OR selectors";
    case BlockKind::Comparator:
        return "comparators";
    case BlockKind::Decoder:
        return "decoders";
    case BlockKind::NextState:
        return "blocks of next-state logic";
    case BlockKind::Control:
        return "blocks of select logic";
    case BlockKind::Feed:
        return "blocks of data logic";
    default:
        return "blocks of logic";
    }
}

std::string wholeTitle(const Design& design, const structure::Block& block) {
    const std::string& name = block.name;
    switch (block.kind) {
    case BlockKind::Top:
        return "the whole circuit";
    case BlockKind::Instance:
        return fmt::format("{} ({})", name, design.instances[block.instance].module);
    case BlockKind::Group:
        return name;
    case BlockKind::Register:
        return fmt::format("{}-bit register {}", block.width, name);
    case BlockKind::Adder:
        return fmt::format("{}-bit adder", block.width);
    case BlockKind::Incrementer:
        return fmt::format("{}-bit incrementer", block.width);
    case BlockKind::AdderArray:
        return fmt::format("array of {} adders", block.count);
    case BlockKind::Products:
        return fmt::format("{} x {} partial products", block.width, block.count);
    case BlockKind::Multiplier:
        return fmt::format("{} x {} multiplier", block.width, block.count);
    case BlockKind::Parity:
        return counted(block.count, "parity tree");
    case BlockKind::XorRow:
        return fmt::format("row of {} XORs", block.width);
    case BlockKind::MuxRow:
        return fmt::format("{}-bit {}:1 multiplexer", block.width, block.count);
    case BlockKind::Selector:
        return fmt::format("{}-bit {}:1 AND-OR selector", block.width, block.count);
    case BlockKind::Comparator:
        return fmt::format("{}-bit equality comparator", block.width);
    case BlockKind::Decoder:
        return fmt::format("{}-to-{} decoder", block.width, block.count);
    case BlockKind::Logic:
        return fmt::format("logic of {}{}", !block.byId ? "" : block.width == 1 ? "output " : "outputs ", name);
    case BlockKind::NextState:
        return "next state of " + name;
    case BlockKind::Control:
        return "select logic";
    case BlockKind::Feed:
        return "data logic";
    case BlockKind::Unused:
        return "unused logic";
    case BlockKind::Collection:
        return fmt::format("{} {}{}", block.count, familyName(block.of),
                           block.width == 0 ? "" : " of " + counted(block.width, "bit"));
    case BlockKind::Part:
        break;
    }
    return fmt::format("part {} of {}", block.width, block.count);
}

void printCellCounts(Printer& out, const structure::Contents& contents) {
    for (std::size_t kind = 0; kind < structure::cellKindCount; ++kind)
        if (contents.cells[kind] > 0)
            out.line("  {:<5} {:>6}", nameOf(static_cast<structure::CellKind>(kind)), contents.cells[kind]);
    out.line("  Total {:>6}", contents.cellCount());
}

/// By number, as B3, or by the name or path of an instance, a register or a group.
BlockId takeBlock(Arguments& arguments, const Cover& cover) {
    const std::string word = arguments.takeText();
    const Design& design = cover.circuit()->design();
    for (const bool byPath : {true, false}) {
        for (const BlockId id : cover.subtree(0)) {
            const structure::Block& block = cover.block(id);
            if (id != 0 && block.kind <= BlockKind::Register && !block.byId &&
                word == (byPath && block.kind == BlockKind::Instance ? design.path(block.instance) : block.name))
                return id;
        }
    }
    const std::uint64_t id = parseNumber(word.substr(lowerCase(word).starts_with('b') ? 1 : 0)).value_or(UINT64_MAX);
    if (id >= cover.blocks().list.size())
        arguments.refuseLast("CIRBLocks lists the blocks. Give one's number, as B3, or its name.");
    return static_cast<BlockId>(id);
}

/// A signal, an ID or a range of IDs such as 12-40. The gates may be gone.
void takeGroupGates(Context& context, std::vector<Gate>& gates) {
    const Circuit& circuit = context.circuit();
    const std::string_view word = context.arguments.peek();
    const std::size_t dash = word.find('-');
    const std::optional<std::uint64_t> first = parseNumber(word.substr(0, dash));
    const std::optional<std::uint64_t> last =
        dash == std::string_view::npos ? first : parseNumber(word.substr(dash + 1));
    if (!first || !last || context.arguments.nextIsQuoted()) {
        for (const Literal bit : bitsNow(context, takeOperand(context, false)))
            gates.push_back(
                (circuit.kind(bit.gate()) == GateKind::Output ? circuit.fanins(bit.gate())[0] : bit).gate());
        return;
    }
    static_cast<void>(context.arguments.takeText());
    const auto find = [&](std::uint64_t id) {
        return id > UINT32_MAX ? std::nullopt : circuit.find(static_cast<GateId>(id));
    };
    const std::optional<Gate> from = find(*first);
    const std::optional<Gate> to = find(*last);
    if (!from || !to || *from > *to)
        context.arguments.refuseLast("A range runs from one gate's ID up to another's.");
    for (Gate gate = *from; gate <= *to; ++gate)
        gates.push_back(gate);
}

void changeGroups(Context& context, bool adds) {
    Arguments& arguments = context.arguments;
    structure::Group group{arguments.takeText(), {}};
    const structure::Groups old = context.workspace.groups();
    std::vector<structure::Group> groups = old ? *old : std::vector<structure::Group>();
    const bool existed = std::erase_if(groups, [&](const auto& other) { return other.name == group.name; }) > 0;
    if (!adds && !existed)
        arguments.refuseLast("No group has this name.");
    if (trimmed(group.name).empty())
        arguments.refuseLast("A group needs a name.");
    if (adds && arguments.empty())
        arguments.refuseMissing();
    while (adds && arguments.hasValue())
        takeGroupGates(context, group.gates);
    arguments.finish();
    if (adds) {
        const History& history = context.workspace.history;
        const Circuit& asRead = *history[history.originOf(history.currentIndex())].circuit;
        for (Gate& gate : group.gates)
            gate = context.circuit().ancestor(gate);
        std::erase_if(group.gates, [&](Gate gate) { return !asRead.isAnd(gate); });
        std::ranges::sort(group.gates);
        group.gates.erase(std::unique(group.gates.begin(), group.gates.end()), group.gates.end());
        if (group.gates.empty())
            throw Error("Error: A group needs at least one AND!!", "Ports belong to no group.");
        groups.push_back(std::move(group));
    }
    context.workspace.setGroups(std::move(groups));
}

} // namespace

std::string blockTitle(const Cover& cover, BlockId id) {
    const structure::Block& block = cover.block(id);
    return (cover.isRemnant(id) ? "rest of " : "") + wholeTitle(cover.circuit()->design(), block) +
           (isMotif(block.kind) && !block.name.empty() ? ", drives " + block.name : "");
}

std::string groupLine(const Circuit& circuit, const structure::Group& group) {
    std::string line = "CIRBLocks -Group " + quoteWord(group.name);
    for (auto first = group.gates.begin(); first != group.gates.end();) {
        auto last = std::adjacent_find(first, group.gates.end(), [](Gate one, Gate next) { return next != one + 1; });
        last -= last == group.gates.end() ? 1 : 0;
        line += ' ' + circuit.label(Literal(*first)) + (last == first ? "" : '-' + circuit.label(Literal(*last)));
        first = last + 1;
    }
    return line;
}

void command::cells(Context& context) {
    static_cast<void>(context.step());
    std::optional<std::filesystem::path> path;
    if (context.arguments.takeOption("-Output"))
        path = context.arguments.takePath();
    if (!context.arguments.empty())
        context.arguments.refuseNext();
    if (path)
        context.protectSources(*path);
    const structure::CoverPtr cover = context.workspace.cover(context.progress);
    if (path) {
        context.warnOfUndefined(context.circuit());
        writeFile(*path, cellsAsVerilog(context.circuit(), cover->cells()), &context.progress);
    }
    printCellCounts(context.out, cover->contents(0));
}

void command::blocks(Context& context) {
    static_cast<void>(context.step());
    Arguments& arguments = context.arguments;
    if (const bool adds = arguments.takeOption("-Group"); adds || arguments.takeOption("-Ungroup")) {
        changeGroups(context, adds);
        return;
    }
    const structure::CoverPtr cover = context.workspace.cover(context.progress);
    const BlockId id = arguments.hasValue() ? takeBlock(arguments, *cover) : 0;
    if (!arguments.empty())
        arguments.refuseNext();

    const std::vector<std::uint32_t> depths = cover->depths();
    const auto print = [&](BlockId block, std::size_t indent) {
        context.out.line("  {:<7} {:>8} {:>8} {:>6}  {}{}", fmt::format("B{}", block), cover->contents(block).ands,
                         cover->contents(block).cellCount(), depths[block], std::string(2 * indent, ' '),
                         printable(blockTitle(*cover, block)));
    };
    context.out.line("  Block       ANDs    Cells  Depth  What it is");
    // All of a small tree, and otherwise one level of it.
    constexpr std::size_t mostListed = 40;
    const std::size_t top = cover->pathTo(id).size();
    for (const BlockId inner : cover->subtree(id))
        if (inner == id || cover->block(inner).parent == id || cover->subtree(id).size() <= mostListed)
            print(inner, cover->pathTo(inner).size() - top);
    if (id != 0)
        printCellCounts(context.out, cover->contents(id));
}

} // namespace fraig
