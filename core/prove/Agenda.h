#pragma once

#include "core/sim/Network.h"

#include <utility>

namespace fraig {

/// Hands out the nodes of a network in order, except that a node may wait for an earlier one to be settled, and then
/// comes up again. Each wait costs constant time, and since it is always for an earlier node, none lasts forever.
class Agenda {
public:
    explicit Agenda(Node size) : m_replacements(size, unsettled), m_waiters(size) {}

    /// None if every node is settled, waits, or was handed out and is still being worked on.
    [[nodiscard]] std::optional<Node> next() {
        if (m_ready.empty())
            return m_cursor < m_replacements.size() ? std::optional(m_cursor++) : std::nullopt;
        const Node node = m_ready.back();
        m_ready.pop_back();
        return node;
    }
    void retry(Node node) { m_ready.push_back(node); }

    /// Makes the node wait, unless the blocker is settled.
    [[nodiscard]] bool waits(Node node, Node blocker) {
        if (isSettled(blocker))
            return false;
        m_waiters[node].next = std::exchange(m_waiters[blocker].first, node);
        return true;
    }

    /// The replacement is the node itself if it is kept.
    void settle(Node node, Literal replacement) {
        m_replacements[node] = replacement;
        for (Node waiter = m_waiters[node].first; waiter != 0; waiter = m_waiters[waiter].next)
            m_ready.push_back(waiter);
    }

    [[nodiscard]] bool isSettled(Node node) const { return m_replacements[node] != unsettled; }
    /// What stands for a literal whose node is settled.
    [[nodiscard]] Literal resolve(Literal literal) const { return mapped(m_replacements, literal); }

private:
    static constexpr Literal unsettled = Literal::fromCode(~0U);

    /// Linked lists, ended by 0: the constant waits for nothing.
    struct Waiters {
        Node first = 0;
        Node next = 0;
    };

    std::vector<Literal> m_replacements;
    std::vector<Waiters> m_waiters;
    std::vector<Node> m_ready;
    Node m_cursor = 0;
};

} // namespace fraig
