#include "core/sim/Partition.h"

#include "core/base/Hash.h"

#include <bit>

namespace fraig {

Partition::Partition(Node size) : m_heads(size) {
    for (Node node = 0; node < size; ++node)
        m_heads[node] = Literal(node);
}

Partition Partition::unrefined(std::span<const std::uint64_t> words) {
    Partition partition(static_cast<Node>(words.size()));
    for (Node node = 1; node < partition.size(); ++node)
        partition.join(node, Literal(0, (words[node] & 1U) != 0));
    return partition;
}

std::size_t Partition::split(std::span<const Node> nodes, std::span<const std::uint64_t> signatures) {
    struct Leaver {
        /// Of the old head and the signature together.
        std::uint64_t hash;
        Node node;
        Literal oldHead;
    };
    m_headSignatures.resize(size());
    std::vector<Leaver> leavers;
    leavers.reserve(m_memberCount);
    std::vector<Node> signedHeads;
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        const Node node = nodes[index];
        const Literal head = m_heads[node];
        if (head.gate() != node) {
            if (signatures[index] != m_headSignatures[head.gate()])
                leavers.push_back({mix(head.gate(), signatures[index]), node, head});
        } else if (signatures[index] != 0) {
            m_headSignatures[node] = signatures[index];
            signedHeads.push_back(node);
        }
    }
    for (const Node head : signedHeads)
        m_headSignatures[head] = 0;

    constexpr std::uint32_t vacant = ~0U;
    constexpr std::size_t lookAhead = 16;
    std::vector<std::uint32_t> firsts(std::bit_ceil(2 * leavers.size() + 1), vacant);
    const std::size_t mask = firsts.size() - 1;
    for (std::uint32_t index = 0; index < leavers.size(); ++index) {
        if (index + lookAhead < leavers.size())
            __builtin_prefetch(&firsts[leavers[index + lookAhead].hash & mask]);
        const Leaver& leaver = leavers[index];
        std::size_t slot = leaver.hash & mask;
        while (firsts[slot] != vacant && leavers[firsts[slot]].hash != leaver.hash)
            slot = (slot + 1) & mask;
        if (firsts[slot] == vacant) {
            firsts[slot] = index;
            retire(leaver.node);
        } else {
            const Leaver& first = leavers[firsts[slot]];
            m_heads[leaver.node] = Literal(first.node, first.oldHead.inverted() != leaver.oldHead.inverted());
        }
    }
    return leavers.size();
}

} // namespace fraig
