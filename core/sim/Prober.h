#pragma once

#include "core/sim/Patterns.h"
#include "core/sim/Program.h"

namespace fraig {

/// Simulates one block at a time, and shows the inputs and some chosen signals.
class Prober {
public:
    Prober(const Network& network, std::span<const Literal> probes)
        : m_program(compileProgram(network, {}, probes)), m_slots(m_program.slotCount),
          m_inputCount(network.inputCount) {}

    void simulate(const Patterns& patterns, std::size_t block) {
        patterns.fill(block, std::span(m_slots).subspan(1, m_inputCount));
        kernel().run(m_program.instructions, m_slots.data(), nullptr, 0);
    }

    [[nodiscard]] std::span<const Block> inputs() const { return std::span(m_slots).subspan(1, m_inputCount); }
    [[nodiscard]] std::size_t probeCount() const { return m_program.probeSlots.size(); }
    [[nodiscard]] std::uint64_t probeWord(std::size_t probe, std::size_t word) const {
        const Literal slot = m_program.probeSlots[probe];
        return m_slots[slot.gate()].words[word] ^ slot.mask();
    }

private:
    Program m_program;
    std::vector<Block> m_slots;
    std::uint32_t m_inputCount;
};

} // namespace fraig
