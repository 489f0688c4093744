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
    /// A leaf that is not an AND has level 0, and the constant for fanins.
    struct Leaf {
        Node node = 0;
        std::uint32_t level = 0;
        std::array<Node, 2> fanins = {};
    };
    /// Expanding what only one root reads finds the cut where two versions of a function meet. Expanding the highest
    /// finds how the leaves of that cut depend on each other.
    enum class Growth : std::uint8_t { PrivateFirst, HighestFirst };

    Answer grow(NodePair pair, const WindowSize& size, Growth growth);
    void enter(Node node, std::uint8_t sides);
    [[nodiscard]] bool holds(Node node) const { return m_serials[node] >= m_firstSerial; }
    [[nodiscard]] std::uint32_t placeOf(Node node) const { return m_serials[node] - m_firstSerial; }
    void clear();
    void keepLeaves();
    [[nodiscard]] std::optional<std::size_t> nextLeaf(Growth growth) const;
    Answer evaluate(NodePair pair, std::size_t innerCount);
    /// Runs the program over `width` blocks of the table from `block` on. The blocks must come in order from 0.
    std::optional<std::size_t> firstDifference(NodePair pair, std::size_t block, std::size_t width);

    const Reduction& m_reduction;
    /// By node: a count of all that entered any window, as it stood when this one last did.
    std::vector<std::uint32_t> m_serials;
    std::uint32_t m_firstSerial = 1;
    /// By place in the window.
    std::vector<std::uint8_t> m_sides;
    std::vector<Leaf> m_leaves;
    /// The nodes that were expanded, in that order.
    std::vector<Node> m_inner;
    std::vector<Node> m_keptLeaves;
    std::vector<Node> m_order;
    std::vector<Instruction> m_program;
    std::vector<Block> m_slots;
    Work m_work = 0;
};

} // namespace fraig
