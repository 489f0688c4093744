#include "core/sim/Program.h"

#include <algorithm>

namespace fraig {
namespace {

/// Works from the last node back, so a node's first mention is its last use, and a node never mentioned is dead.
Program compile(const Network& network, const Partition* partition, std::span<const Literal> probes) {
    Program program;
    program.slotCount = network.firstAnd();
    std::vector<std::uint32_t> slots(network.size());
    std::vector<std::uint32_t> freeSlots;
    const auto use = [&](Literal literal) {
        if (!network.isAnd(literal.gate()))
            return literal;
        std::uint32_t& slot = slots[literal.gate()];
        if (slot == 0 && freeSlots.empty()) {
            slot = program.slotCount++;
        } else if (slot == 0) {
            slot = freeSlots.back();
            freeSlots.pop_back();
        }
        return Literal(slot, literal.inverted());
    };

    std::ranges::transform(probes, std::back_inserter(program.probeSlots), use);
    auto signature = static_cast<std::uint32_t>(partition != nullptr ? partition->memberCount() : 0);
    program.compared.resize(signature);
    program.instructions.reserve(network.size() - network.firstAnd() + signature);
    for (Node node = network.size(); node-- > 1;) {
        if (partition != nullptr && partition->isMember(node)) {
            program.compared[--signature] = node;
            program.instructions.push_back(
                {use(Literal(node)), use(partition->head(node)), Instruction::comparison + signature});
        }
        if (const std::uint32_t slot = slots[node]; slot != 0) {
            freeSlots.push_back(slot);
            program.instructions.push_back({use(network.fanins[node][0]), use(network.fanins[node][1]), slot});
        }
    }
    std::ranges::reverse(program.instructions);
    return program;
}

} // namespace

Program compileComparisons(const Network& network, const Partition& partition) {
    return compile(network, &partition, {});
}

Program compileProbes(const Network& network, std::span<const Literal> probes) {
    return compile(network, nullptr, probes);
}

} // namespace fraig
