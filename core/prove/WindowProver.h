#pragma once

#include "core/prove/Answer.h"
#include "core/prove/Reduction.h"
#include "core/sim/Kernel.h"

namespace fraig {

struct WindowSize {
    /// Of a cut that is evaluated. Each one past nine doubles the time.
    std::size_t leaves = 0;
    /// On the way there: a cut may widen before it reconverges.
    std::size_t frontier = 0;
    std::size_t ands = 0;
};

/// Compares two nodes by their truth tables over a cut that they share. Equal tables are a proof. Different tables
/// prove nothing unless the leaves are inputs, because other leaves may never take the values that tell the two apart.
class WindowProver {
public:
    explicit WindowProver(const Reduction& reduction) : m_reduction(reduction) {}

    [[nodiscard]] Answer compare(NodePair pair, const WindowSize& size);
    [[nodiscard]] Work work() const { return m_work; }

private:
    /// Which of the two roots reach a node through the window.
    enum Sides : std::uint8_t { First = 1, Second = 2, Both = 3 };
    struct Member {
        Node node = 0;
        std::uint8_t sides = 0;
    };
    /// Expanding what only one root reads finds the cut where two versions of a function meet. Expanding the highest
    /// finds how the leaves of that cut depend on each other.
    enum class Growth : std::uint8_t { PrivateFirst, HighestFirst };

    Answer grow(NodePair pair, const WindowSize& size, Growth growth);
    void enter(Node node, std::uint8_t sides);
    [[nodiscard]] bool holds(Node node) const;
    [[nodiscard]] std::optional<std::size_t> nextLeaf(Growth growth) const;
    Answer evaluate(NodePair pair, std::span<const Node> leaves, std::size_t innerCount);

    const Reduction& m_reduction;
    /// By node: its place in m_members, if that entry names it.
    std::vector<std::uint16_t> m_places;
    std::vector<Member> m_members;
    std::vector<Node> m_leaves;
    /// The nodes that were expanded, in that order.
    std::vector<Node> m_inner;
    std::vector<Node> m_keptLeaves;
    std::vector<Node> m_order;
    std::vector<Instruction> m_program;
    std::vector<Block> m_slots;
    Work m_work = 0;
};

} // namespace fraig
