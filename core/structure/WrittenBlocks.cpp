#include "core/structure/WrittenBlocks.h"

#include "core/structure/BlockTree.h"

#include <map>

namespace fraig::structure {
namespace {

/// Clocks and resets go nearly everywhere, and so say nothing of what belongs together.
/// Logic that nothing uses stays near what it reads, but does not decide which parts belong together.
constexpr double weightIfUnused = 1e-4;

std::vector<Link> linksOfOperators(const Operators& operators, std::span<const BlockId> blockOf) {
    std::vector<BlockId> drivers(operators.values.size());
    for (OperatorId id = 0; id < operators.list.size(); ++id)
        for (const OperatorPin& pin : operators.list[id].outputs)
            for (const WordNet net : pin.bits)
                drivers[net] = net < firstWordNet ? 0 : blockOf[id];
    std::vector<Link> links;
    for (OperatorId id = 0; id < operators.list.size(); ++id)
        for (const OperatorPin& pin : operators.list[id].inputs)
            for (const WordNet net : pin.use < PinUse::Clock ? std::span(pin.bits) : std::span<const WordNet>())
                if (drivers[net] != 0 && drivers[net] != blockOf[id])
                    links.push_back({drivers[net], blockOf[id], operators.list[id].isUnused ? weightIfUnused : 1});
    return links;
}

} // namespace

Blocks findWrittenBlocks(const Circuit& circuit, const Cells& cells) {
    const Design& design = circuit.design();
    const Operators& operators = design.operators;
    BlockTree tree(circuit, cells);
    const std::vector<BlockId> instances = tree.addInstances(std::vector(design.instances.size(), true));
    std::vector<BlockId> blockOf;
    for (OperatorId id = 0; id < operators.list.size(); ++id) {
        const Operator& written = operators.list[id];
        const auto width = static_cast<std::uint32_t>(written.outputs.empty() ? 0 : written.outputs[0].bits.size());
        blockOf.push_back(tree.add({.kind = BlockKind::Operator,
                                    .parent = instances[written.instance],
                                    .width = width,
                                    .count = written.depth,
                                    .name = written.name,
                                    .written = id}));
    }
    for (Gate gate = 0; gate < circuit.size(); ++gate)
        if (operators.ofGate[gate] != noOperator && !circuit.isAnd(gate))
            tree[blockOf[operators.ofGate[gate]]].ports.push_back(gate);
    // The few gates that no operator accounts for, such as those of a clock gate's enable.
    std::map<std::uint32_t, BlockId> rests;
    for (CellIndex cell = cells.size(); cell-- > 0;) {
        const Gate gate = cells.list[cell].results[0].gate();
        const std::uint32_t instance = instanceOf(circuit, gate);
        if (operators.ofGate[gate] == noOperator && !rests.contains(instance)) {
            const std::string name = localSignalName(circuit, Literal(gate));
            rests[instance] = tree.add({.kind = BlockKind::Part,
                                        .parent = instances[instance],
                                        .name = name.empty() ? circuit.label(Literal(gate)) : name,
                                        .byId = name.empty()});
        }
        tree[operators.ofGate[gate] == noOperator ? rests[instance] : blockOf[operators.ofGate[gate]]].cells.push_back(
            cell);
    }
    return tree.finish(linksOfOperators(operators, blockOf));
}

} // namespace fraig::structure
