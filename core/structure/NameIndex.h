#pragma once

#include "core/structure/Buckets.h"
#include "core/structure/Cells.h"

namespace fraig::structure {

/// All the names that the design has for each wire between cells, and for each port.
class NameIndex {
public:
    NameIndex(const Circuit& circuit, const Cells& cells);

    /// The best name for the gate inside this instance, or failing that, with `anywhere`, in another. It is the widest,
    /// unless one of the instance's ports is preferred.
    [[nodiscard]] std::optional<NamedBit> of(Gate gate, std::uint32_t instance, bool anywhere = true,
                                             bool prefersPort = false) const;
    /// The bit that an input, a latch or an output is. A next state has its latch's.
    [[nodiscard]] std::optional<Slice> ofPort(Gate port) const;

private:
    const Circuit& m_circuit;
    const Design& m_design;
    /// The "gate" of an entry is a position in Design::bits.
    Buckets<Literal> m_names;
    /// By gate: a position in Design::bits, plus one.
    std::vector<std::uint32_t> m_ports;
    std::vector<std::uint32_t> m_signalOfBit;
};

/// The latch that a next state belongs to.
[[nodiscard]] Gate latchOf(const Circuit& circuit, Gate nextState);

} // namespace fraig::structure
