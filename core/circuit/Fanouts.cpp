#include "core/circuit/Fanouts.h"

#include <numeric>

namespace fraig {

Fanouts::Fanouts(const Circuit& circuit) : m_starts(circuit.size() + std::size_t{2}) {
    // Counted two places to the right, so that filling turns each start into the next gate's.
    for (Gate gate = 0; gate < circuit.size(); ++gate) {
        for (const Literal fanin : circuit.fanins(gate))
            ++m_starts[fanin.gate() + 2];
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_readers.resize(m_starts.back());
    for (Gate gate = 0; gate < circuit.size(); ++gate) {
        for (const Literal fanin : circuit.fanins(gate))
            m_readers[m_starts[fanin.gate() + 1]++] = Literal(gate, fanin.inverted());
    }
}

} // namespace fraig
