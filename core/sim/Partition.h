#pragma once

#include "core/sim/Network.h"

namespace fraig {

/// Classes of nodes that no pattern has told apart. The first node of a class is its head; each other member records
/// the head, inverted if it is the opposite.
class Partition {
public:
    /// Every node alone.
    explicit Partition(Node size);
    /// The classes of nodes whose words are equal or opposite.
    [[nodiscard]] static Partition fromWords(std::span<const std::uint64_t> words);

    [[nodiscard]] Node size() const { return static_cast<Node>(m_heads.size()); }
    /// The node itself if it is a head or alone.
    [[nodiscard]] Literal head(Node node) const { return m_heads[node]; }
    [[nodiscard]] bool isMember(Node node) const { return m_heads[node].gate() != node; }
    /// Nodes that are not heads: the proofs still to be made.
    [[nodiscard]] std::size_t memberCount() const { return m_memberCount; }

    /// Ascending.
    [[nodiscard]] std::vector<Node> members() const;
    /// By node: whether it is a member, or the head of one.
    [[nodiscard]] std::vector<bool> nodesInClasses() const;

    /// `head` must come before the node, and the node must be alone.
    void join(Node node, Literal head) {
        m_heads[node] = head;
        ++m_memberCount;
    }
    /// Takes a member out of its class.
    void retire(Node node) {
        m_memberCount -= isMember(node) ? 1 : 0;
        m_heads[node] = Literal(node);
    }

    /// Splits every class by signature, in linear time, and returns how many nodes left their head. `nodes` ascends and
    /// holds every member; a head that it leaves out has the signature 0.
    std::size_t split(std::span<const Node> nodes, std::span<const std::uint64_t> signatures);

private:
    std::vector<Literal> m_heads;
    /// For split(), by node: its index among the arguments, if the entry there names it.
    std::vector<std::uint32_t> m_places;
    std::size_t m_memberCount = 0;
};

} // namespace fraig
