#include "core/sim/Candidates.h"

#include <algorithm>

namespace fraig {

Partition partitionOf(const FecGroups& groups, const CircuitNetwork& view) {
    Partition partition(view.network.size());
    const auto nodeOf = [&](Literal member) { return mapped(view.literals, member); };
    for (std::uint32_t group = 0; group < groups.size(); ++group) {
        const Literal head = nodeOf(std::ranges::min(groups[group], {}, nodeOf));
        for (const Literal member : groups[group]) {
            if (const Literal node = nodeOf(member); node != head)
                partition.join(node.gate(), head ^ node.inverted());
        }
    }
    return partition;
}

FecGroups groupsOf(const Partition& partition, const CircuitNetwork& view, Inputs inputs) {
    std::vector<Literal> heads(view.literals.size(), FecGroups::outside);
    const auto enter = [&](Node node, Literal head) {
        if (inputs == Inputs::Kept || node == 0 || view.network.isAnd(node))
            heads[view.gates[node]] = Literal(view.gates[head.gate()], head.inverted());
    };
    for (Node node = 0; node < partition.size(); ++node) {
        if (partition.isMember(node)) {
            const Literal head = partition.head(node);
            enter(node, head);
            enter(head.gate(), Literal(head.gate()));
        }
    }
    return FecGroups(heads);
}

} // namespace fraig
