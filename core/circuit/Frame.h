#pragma once

#include "core/base/Lazy.h"
#include "core/circuit/Design.h"

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace fraig {

/// The part that a port plays in the AIGER file. Inputs and latches are the circuit's inputs, in that order; the
/// rest are its outputs, in this order.
enum class Role : std::uint8_t { Input, Latch, Output, NextState, Bad, Constraint, Justice, Fairness };
inline constexpr std::size_t roleCount = 8;

enum class Reset : std::uint8_t { Zero, One, Unknown };

/// Symbolic names by position, packed into one buffer. Names are bytes: usually UTF-8, but not always.
class NameTable {
public:
    /// Empty if the position has no name.
    [[nodiscard]] std::string_view operator[](std::size_t position) const {
        if (position >= m_spans.size())
            return {};
        return std::string_view(m_text).substr(m_spans[position].start, m_spans[position].size);
    }
    void set(std::size_t position, std::string_view name) {
        if (name.empty())
            return;
        if (position >= m_spans.size())
            m_spans.resize(position + 1);
        m_spans[position] = {m_text.size(), name.size()};
        m_text += name;
    }
    [[nodiscard]] std::size_t bytes() const { return m_text.size() + m_spans.size() * sizeof(Span); }

private:
    struct Span {
        std::size_t start = 0;
        std::size_t size = 0;
    };
    std::string m_text;
    std::vector<Span> m_spans;
};

/// All that no pass changes: the numbering, the ports and what the file said about them. Every circuit derived from
/// one read shares one frame.
struct Frame {
    /// It was read from the binary format.
    bool binary = false;
    /// M from the header.
    std::uint32_t maxVariable = 0;
    /// Gates before the first output, the constant included.
    Gate variableCount = 1;
    /// Each variable's ID, ascending. Empty when every ID equals its position.
    std::vector<GateId> ids;
    /// Each gate's line in an ASCII file. Empty for a binary file or a derived circuit.
    std::vector<std::uint32_t> lines;
    /// The inputs, then the latches, in file order.
    std::vector<Gate> inputs;
    /// Ports of each role. For justice it counts literals, not properties.
    std::array<std::uint32_t, roleCount> portCounts{};
    std::vector<Reset> resets;
    /// For each justice property, the number of justice literals up to its end.
    std::vector<std::uint32_t> justiceEnds;
    /// By role and position within the role. A justice name belongs to the property; next states have none.
    std::array<NameTable, roleCount> names;
    /// The text after the line "c".
    std::string comment;
    /// Null unless the circuit was imported.
    std::shared_ptr<const Design> design;
    /// Stands in for it, made of the ports' names.
    Lazy<Design> portDesign;

    [[nodiscard]] std::uint32_t count(Role role) const { return portCounts[static_cast<std::size_t>(role)]; }
    [[nodiscard]] std::uint32_t& count(Role role) { return portCounts[static_cast<std::size_t>(role)]; }
    [[nodiscard]] const NameTable& namesOf(Role role) const { return names[static_cast<std::size_t>(role)]; }
    [[nodiscard]] NameTable& namesOf(Role role) { return names[static_cast<std::size_t>(role)]; }
};

} // namespace fraig
