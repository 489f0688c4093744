#include "core/sim/Partition.h"

#include "core/base/Branchless.h"
#include "core/base/Hash.h"

#include <algorithm>
#include <bit>

namespace fraig {
namespace {

/// Finds, for items 0, 1, 2... in turn, the first item with the same key.
template <typename KeyOf>
class FirstFinder {
public:
    FirstFinder(std::size_t count, KeyOf keyOf)
        : m_count(count), m_keyOf(keyOf), m_slots(std::bit_ceil(2 * count + 1), vacant) {}

    std::uint32_t find(std::uint32_t item) {
        constexpr std::uint32_t lookAhead = 16;
        if (item + lookAhead < m_count)
            __builtin_prefetch(&m_slots[home(m_keyOf(item + lookAhead))]);
        const auto key = m_keyOf(item);
        for (std::size_t slot = home(key);; slot = (slot + 1) & (m_slots.size() - 1)) {
            if (m_slots[slot] == vacant)
                return m_slots[slot] = item;
            if (m_keyOf(m_slots[slot]) == key)
                return m_slots[slot];
        }
    }

private:
    static constexpr std::uint32_t vacant = ~0U;

    [[nodiscard]] std::size_t home(std::pair<Node, std::uint64_t> key) const {
        return mix(key.first, key.second) & (m_slots.size() - 1);
    }

    std::size_t m_count;
    KeyOf m_keyOf;
    std::vector<std::uint32_t> m_slots;
};

} // namespace

Partition::Partition(Node size) : m_heads(size) {
    for (Node node = 0; node < size; ++node)
        m_heads[node] = Literal(node);
}

Partition Partition::fromWords(std::span<const std::uint64_t> words) {
    Partition partition(static_cast<Node>(words.size()));
    FirstFinder firsts(words.size(), [&](Node node) { return std::pair(Node{0}, words[node] ^ -(words[node] & 1U)); });
    for (Node node = 0; node < partition.size(); ++node) {
        if (const Node head = firsts.find(node); head != node)
            partition.join(node, Literal(head, words[head] != words[node]));
    }
    return partition;
}

std::vector<Node> Partition::members() const {
    Sieve<Node> members(m_memberCount);
    for (Node node = 0; node < size(); ++node)
        members.offer(node, isMember(node));
    return std::move(members).take();
}

std::vector<bool> Partition::nodesInClasses() const {
    std::vector<bool> inClass(size());
    for (Node node = 0; node < size(); ++node) {
        if (isMember(node))
            inClass[node] = inClass[head(node).gate()] = true;
    }
    return inClass;
}

std::size_t Partition::split(std::span<const Node> nodes, std::span<const std::uint64_t> signatures) {
    struct Leaver {
        std::uint64_t signature;
        Node node;
        Literal oldHead;
    };
    m_places.resize(size());
    const auto signatureOf = [&](Node head) {
        const std::size_t place = std::min<std::size_t>(m_places[head], nodes.size() - 1);
        return signatures[place] * oneIf(nodes[place] == head);
    };
    Sieve<std::uint32_t> moved(nodes.size());
    for (std::uint32_t index = 0; index < nodes.size(); ++index) {
        m_places[nodes[index]] = index;
        moved.offer(index, signatures[index] != signatureOf(m_heads[nodes[index]].gate()));
    }
    std::vector<Leaver> leavers(moved.kept().size());
    std::ranges::transform(moved.kept(), leavers.begin(), [&](std::uint32_t index) {
        return Leaver{signatures[index], nodes[index], m_heads[nodes[index]]};
    });

    // The old head is compared as it is. Were it hashed, a collision would join nodes that were never compared, and an
    // enumeration does not go back over the patterns that it has done.
    FirstFinder firsts(leavers.size(), [&](std::uint32_t index) {
        return std::pair(leavers[index].oldHead.gate(), leavers[index].signature);
    });
    for (std::uint32_t index = 0; index < leavers.size(); ++index) {
        const Leaver& leaver = leavers[index];
        const Leaver& first = leavers[firsts.find(index)];
        if (&first == &leaver) {
            retire(leaver.node);
        } else {
            m_heads[leaver.node] = Literal(first.node, first.oldHead.inverted() != leaver.oldHead.inverted());
        }
    }
    return leavers.size();
}

} // namespace fraig
