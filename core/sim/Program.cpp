#include "core/sim/Program.h"

#include <algorithm>

namespace fraig {
namespace {

/// a and b, if the node is !(a·b) · !(!a·!b).
std::optional<Fanins> xorOperands(const Network& network, Node node) {
    const auto [left, right] = network.fanins[node];
    if (!left.inverted() || !right.inverted() || !network.isAnd(left.gate()) || !network.isAnd(right.gate()))
        return std::nullopt;
    const Fanins& both = network.fanins[left.gate()];
    const Fanins& neither = network.fanins[right.gate()];
    if (neither != Fanins{!both[0], !both[1]} && neither != Fanins{!both[1], !both[0]})
        return std::nullopt;
    return both;
}

} // namespace

// Works from the last node back, so a node's first mention is its last use, and a node never mentioned is dead.
Program compileProgram(const Network& network, std::span<const Comparison> comparisons, std::span<const Literal> probes,
                       Xors xors) {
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
    program.instructions.reserve(network.size() - network.firstAnd() + comparisons.size());
    auto next = comparisons.rbegin();
    for (Node node = network.size(); node-- > 0;) {
        for (; next != comparisons.rend() && next->later.gate() == node; ++next)
            program.instructions.push_back(
                {use(next->later), use(next->earlier), Instruction::comparison + next->signature});
        if (const std::uint32_t slot = slots[node]; slot != 0) {
            freeSlots.push_back(slot);
            const std::optional<Fanins> operands = xors == Xors::Fused ? xorOperands(network, node) : std::nullopt;
            const auto [left, right] = operands.value_or(network.fanins[node]);
            program.instructions.push_back({use(left), use(right), operands ? Instruction::exclusiveOr + slot : slot});
        }
    }
    std::ranges::reverse(program.instructions);
    return program;
}

} // namespace fraig
