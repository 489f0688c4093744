#include "core/export/CellsVerilog.h"

#include "core/base/Identifiers.h"
#include "core/base/Text.h"
#include "core/circuit/BitNames.h"

#include <fmt/format.h>

#include <algorithm>

namespace fraig::structure {
namespace {

/// By CellKind. The other kinds are Verilog's own gates.
constexpr std::array<std::string_view, cellKindCount> cellModules = {
    "module FA(output s, output c, input x, input y, input z);\n  assign s = x ^ y ^ z;\n"
    "  assign c = x & y | x & z | y & z;\nendmodule\n",
    "module HA(output s, output c, input x, input y);\n  assign s = x ^ y;\n  assign c = x & y;\nendmodule\n",
    "",
    "module MUX(output y, input s, input d0, input d1);\n  assign y = s ? d1 : d0;\nendmodule\n",
    "",
    ""};

class VerilogWriter {
public:
    VerilogWriter(const Circuit& circuit, const Cells& cells)
        : m_circuit(circuit), m_cells(cells), m_nets(circuit.size()), m_inverted(circuit.size()) {}

    std::string write() {
        std::vector<Gate> outputs;
        for (Gate gate = m_circuit.output(0); gate < m_circuit.endOfOutputs(); ++gate)
            outputs.push_back(gate);
        declarePorts(m_circuit.inputs(), "input");
        declarePorts(outputs, "output");
        m_text = fmt::format("module top({}\n);\n", m_text);
        std::array<bool, cellKindCount> occurs{};
        for (const Cell& cell : m_cells.list) {
            writeCell(cell);
            occurs[static_cast<std::size_t>(cell.kind)] = true;
        }
        for (const Gate output : outputs)
            m_text +=
                fmt::format("  assign {} = {};\n", m_nets[output], text(m_cells.source(m_circuit.fanins(output)[0])));
        m_text += "endmodule\n";
        for (std::size_t kind = 0; kind < cellKindCount; ++kind)
            if (occurs[kind] && !cellModules[kind].empty())
                m_text += fmt::format("\n{}", cellModules[kind]);
        return std::move(m_text);
    }

private:
    /// How many of the first ports are the bits of one word, from its lowest.
    [[nodiscard]] std::size_t wordLength(std::span<const Gate> ports) const {
        const std::optional<IndexedName> first = splitIndex(m_circuit.name(ports[0]));
        std::size_t length = 1;
        for (; first && !first->base.empty() && length < ports.size(); ++length) {
            const std::optional<IndexedName> next = splitIndex(m_circuit.name(ports[length]));
            if (!next || next->base != first->base || next->index != first->index + static_cast<std::int64_t>(length))
                break;
        }
        return length;
    }

    void declarePorts(std::span<const Gate> ports, std::string_view direction) {
        while (!ports.empty()) {
            const std::size_t length = wordLength(ports);
            const std::string_view own = m_circuit.name(ports[0]);
            const std::optional<IndexedName> word = length > 1 ? splitIndex(own) : std::nullopt;
            const std::string name = own.empty() ? netName(ports[0]) : m_names.take(word ? word->base : own);
            const std::int64_t lowest = word ? word->index : 0;
            const auto width = static_cast<std::int64_t>(length);
            m_text += fmt::format("{}\n  {} {}{}", m_text.empty() ? "" : ",", direction,
                                  word ? fmt::format("[{}:{}] ", lowest + width - 1, lowest) : "", name);
            for (std::int64_t bit = 0; bit < width; ++bit)
                m_nets[ports[bit]] = word ? fmt::format("{}[{}]", name, lowest + bit) : name;
            ports = ports.subspan(length);
        }
    }

    std::string netName(Gate gate) { return m_names.take(fmt::format("n{}", number(m_circuit.id(gate)))); }

    /// The constant and an undefined gate have no net, and are 0.
    [[nodiscard]] std::string text(Literal literal) const {
        if (m_nets[literal.gate()].empty())
            return literal.inverted() ? "1'b1" : "1'b0";
        return (literal.inverted() != m_inverted[literal.gate()] ? "~" : "") + m_nets[literal.gate()];
    }

    void writeCell(const Cell& cell) {
        const bool isGate = cellModules[static_cast<std::size_t>(cell.kind)].empty();
        std::vector<std::string> pins;
        for (const Literal output : cell.outputs()) {
            m_inverted[output.gate()] = isGate ? m_cells.inverted[output.gate()] : output.inverted();
            pins.push_back(m_nets[output.gate()] = netName(output.gate()));
        }
        m_text += fmt::format("  wire {};\n", fmt::join(pins, ", "));
        for (const Literal input : m_cells.inputsOf(cell))
            pins.push_back(text(input));
        std::string type(nameOf(cell.kind));
        if (!isGate)
            type += ' ' + m_names.take("u_" + pins[0]);
        else if (!m_cells.hasBubble(cell.results[0]))
            type = lowerCase(type);
        else
            type = cell.kind == CellKind::Xor ? "xnor" : 'n' + lowerCase(type);
        m_text += fmt::format("  {} ({});\n", type, fmt::join(pins, ", "));
    }

    const Circuit& m_circuit;
    const Cells& m_cells;
    std::string m_text;
    Identifiers m_names{Identifiers::Format::Verilog};
    /// By gate: its net, and whether that carries the gate's opposite.
    std::vector<std::string> m_nets;
    std::vector<bool> m_inverted;
};

} // namespace

std::string cellsAsVerilog(const Circuit& circuit, const Cells& cells) {
    return VerilogWriter(circuit, cells).write();
}

} // namespace fraig::structure
