#pragma once

#include "core/circuit/Circuit.h"

namespace fraig {

/// Who reads each gate, built in linear time.
class Fanouts {
public:
    explicit Fanouts(const Circuit& circuit);

    /// One entry for each pin that the gate drives, ascending by reader. An entry is inverted if its pin is.
    [[nodiscard]] std::span<const Literal> operator[](Gate gate) const {
        return std::span(m_readers).subspan(m_starts[gate], m_starts[gate + 1] - m_starts[gate]);
    }

private:
    std::vector<std::uint32_t> m_starts;
    std::vector<Literal> m_readers;
};

} // namespace fraig
