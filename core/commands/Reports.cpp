#include "core/commands/Reports.h"

#include "core/circuit/Fanouts.h"
#include "core/circuit/Traversal.h"

namespace fraig {
namespace {

constexpr std::array<std::string_view, roleCount> roleNames = {"PI",  "LATCH",  "PO",      "NEXT",
                                                               "BAD", "CONSTR", "JUSTICE", "FAIR"};

constexpr std::array<std::string_view, roleCount> rolePlurals = {
    "PIs", "Latches", "POs", "Next states", "Bad states", "Constraints", "Justice literals", "Fairness literals"};

void printIds(Printer& out, const Circuit& circuit, std::string_view title, std::span<const Gate> gates) {
    out.put(title);
    for (const Gate gate : gates) {
        out.put(" ");
        out.put(circuit.id(gate));
    }
    out.endLine();
}

/// One line for the first role, and one for each further role that has ports.
void printPorts(Printer& out, const Circuit& circuit, std::span<const Gate> ports, Role first) {
    for (auto role = static_cast<std::size_t>(first); !ports.empty() || role == static_cast<std::size_t>(first);
         ++role) {
        const std::uint32_t count = circuit.frame().portCounts[role];
        if (count > 0 || role == static_cast<std::size_t>(first))
            printIds(out, circuit, fmt::format("{} of the circuit:", rolePlurals[role]), ports.first(count));
        ports = ports.subspan(count);
    }
}

} // namespace

std::string_view typeName(const Circuit& circuit, Gate gate) {
    switch (circuit.kind(gate)) {
    case GateKind::Constant:
        return "CONST";
    case GateKind::Input:
    case GateKind::Output:
        return roleNames[static_cast<std::size_t>(circuit.port(gate).role)];
    case GateKind::Undefined:
        return "UNDEF";
    case GateKind::And:
    case GateKind::Removed:
        break;
    }
    return "AIG";
}

void printSummary(Printer& out, const Circuit& circuit) {
    const auto row = [&](std::string_view name, std::size_t count) { out.line("  {:<7}{:>7}", name, count); };
    out.line("\nCircuit Statistics\n==================");
    for (std::size_t role = 0; role < roleCount; ++role) {
        const std::uint32_t count = circuit.frame().portCounts[role];
        if (count > 0 || static_cast<Role>(role) == Role::Input || static_cast<Role>(role) == Role::Output)
            row(roleNames[role], count);
    }
    row("AIG", circuit.andCount());
    out.line("------------------");
    row("Total", circuit.inputs().size() + circuit.outputCount() + circuit.andCount());
}

void printNetlist(Printer& out, const Circuit& circuit) {
    out.endLine();
    std::size_t index = 0;
    for (const Gate gate : circuit.dfsList()) {
        out.add("[{}] {:<3}{}", index++, typeName(circuit, gate), gate == 0 ? "" : " ");
        out.put(circuit.id(gate));
        for (const Literal fanin : circuit.fanins(gate)) {
            out.put(circuit.kind(fanin.gate()) == GateKind::Undefined ? " *" : " ");
            out.put(circuit, fanin);
        }
        if (const std::string name = signalName(circuit, Literal(gate)); !name.empty())
            out.add(" ({})", name);
        out.endLine();
    }
}

void printInputs(Printer& out, const Circuit& circuit) {
    printPorts(out, circuit, circuit.inputs(), Role::Input);
}

void printOutputs(Printer& out, const Circuit& circuit) {
    std::vector<Gate> outputs(circuit.outputCount());
    for (std::uint32_t position = 0; position < outputs.size(); ++position)
        outputs[position] = circuit.output(position);
    printPorts(out, circuit, outputs, Role::Output);
}

void printFloating(Printer& out, const Circuit& circuit) {
    if (const std::vector<Gate> gates = floatingGates(circuit); !gates.empty())
        printIds(out, circuit, "Gates with floating fanin(s):", gates);
    if (const std::vector<Gate> gates = unusedGates(circuit); !gates.empty())
        printIds(out, circuit, "Gates defined but not used  :", gates);
}

void printGroups(Printer& out, const Circuit& circuit, const FecGroups& groups) {
    for (std::uint32_t group = 0; group < groups.size(); ++group) {
        out.add("[{}]", group);
        for (const Literal member : groups[group]) {
            out.put(" ");
            out.put(circuit, member);
        }
        out.endLine();
    }
}

void printGate(Printer& out, const Circuit& circuit, const Simulation& simulation, Gate gate) {
    const std::string rule(80, '=');
    out.add("{}\n= {}({})", rule, typeName(circuit, gate), number(circuit.id(gate)));
    if (const std::string name = signalName(circuit, Literal(gate)); !name.empty())
        out.add("\"{}\"", name);
    out.add(", line {}\n= FECs:", circuit.line(gate));
    if (const std::optional<FecGroups::Membership> place = simulation.groups->find(gate)) {
        for (const Literal member : (*simulation.groups)[place->group]) {
            if (member.gate() != gate) {
                out.put(" ");
                out.put(circuit, member ^ place->inverted);
            }
        }
    }
    out.put("\n= Value: ");
    for (unsigned byte = 8; byte-- > 0;)
        out.add("{:08b}{}", (simulation.word(gate) >> (8 * byte)) & 0xFFU, byte > 0 ? '_' : '\n');
    out.line("{}", rule);
}

void printCone(Printer& out, const Circuit& circuit, Gate root, Direction direction, std::uint32_t levels) {
    // Deeper lines give their level as a number, or a long chain would print spaces by the square of its length.
    constexpr std::uint32_t deepestIndent = 1000;
    struct Visit {
        Literal pin;
        std::uint32_t level;
    };
    const std::optional<Fanouts> fanouts =
        direction == Direction::Fanout ? std::optional<Fanouts>(circuit) : std::nullopt;
    std::vector<bool> listed(circuit.size());
    for (std::vector<Visit> stack = {{Literal(root), 0}}; !stack.empty();) {
        const auto [pin, level] = stack.back();
        stack.pop_back();
        const Gate gate = pin.gate();
        const std::span<const Literal> children = fanouts ? (*fanouts)[gate] : circuit.fanins(gate);
        const bool opens = level < levels && !children.empty();
        if (level <= deepestIndent)
            out.add("{:{}}", "", 2 * level);
        else
            out.add("  <level {}> ", level);
        out.line("{}{} {}{}", pin.inverted() ? "!" : "", typeName(circuit, gate), number(circuit.id(gate)),
                 opens && listed[gate] ? " (*)" : "");
        if (!opens || listed[gate])
            continue;
        listed[gate] = true;
        for (std::size_t index = children.size(); index-- > 0;)
            stack.push_back({children[index], level + 1});
    }
}

} // namespace fraig
