#pragma once

#include "core/prove/Answer.h"
#include "core/prove/Reduction.h"

namespace fraig {

/// Looks for a counter-example by pushing the wanted values back to the inputs, straight on the network. It learns
/// nothing and soon gives up, but most false candidates are gates that are merely rarely true, and for those it is many
/// times cheaper than loading clauses.
class Justifier {
public:
    explicit Justifier(const Reduction& reduction) : m_reduction(reduction) {}

    /// Different or unknown, never equal.
    [[nodiscard]] Answer refute(NodePair pair);
    [[nodiscard]] Work work() const { return 20 * m_assignments; }

private:
    struct Choice {
        std::uint32_t trailSize = 0;
        std::uint32_t nextOpen = 0;
        std::uint32_t openSize = 0;
        /// To be made true if the choice fails.
        Literal alternative;
    };

    bool justify(Literal first, Literal second);
    bool imply(Literal literal);
    void undo(std::size_t trailSize);
    [[nodiscard]] bool isTrue(Literal literal) const { return m_isTrue[literal.code()] != 0; }

    const Reduction& m_reduction;
    /// By literal code.
    std::vector<std::uint8_t> m_isTrue;
    std::vector<Literal> m_trail;
    /// ANDs that are 0, and so need a fanin that is.
    std::vector<Node> m_open;
    std::vector<Choice> m_choices;
    std::uint64_t m_assignments = 0;
};

} // namespace fraig
