#include "core/circuit/Evaluate.h"

#include "core/circuit/Traversal.h"

#include <algorithm>

namespace fraig {

std::vector<bool> evaluate(const Circuit& circuit, const Pattern& pattern) {
    std::vector<bool> values(circuit.size());
    const auto isTrue = [&](Literal literal) { return values[literal.gate()] != literal.inverted(); };
    for (const Gate gate : topologicalOrder(circuit)) {
        if (circuit.kind(gate) == GateKind::Input)
            values[gate] = pattern[circuit.position(gate)];
        else if (const std::span<const Literal> fanins = circuit.fanins(gate); !fanins.empty())
            values[gate] = std::ranges::all_of(fanins, isTrue);
    }
    return values;
}

std::optional<TruthTable> truthTable(const Circuit& circuit, Gate gate) {
    const std::vector<Gate> cone = faninCone(circuit, std::span(&gate, 1));
    TruthTable table;
    std::ranges::copy_if(cone, std::back_inserter(table.inputs),
                         [&](Gate member) { return circuit.kind(member) == GateKind::Input; });
    if (table.inputs.size() > 6)
        return std::nullopt;
    std::ranges::sort(table.inputs, {}, [&](Gate input) { return circuit.position(input); });

    std::vector<std::uint64_t> words(circuit.size());
    for (std::size_t variable = 0; variable < table.inputs.size(); ++variable)
        words[table.inputs[variable]] = projection(variable);
    for (const Gate member : cone) {
        if (!circuit.fanins(member).empty())
            words[member] = ~std::uint64_t{0};
        for (const Literal fanin : circuit.fanins(member))
            words[member] &= words[fanin.gate()] ^ fanin.mask();
    }
    table.rows = words[gate] & (~std::uint64_t{0} >> (64U - (1U << table.inputs.size())));
    return table;
}

std::string patternText(const Pattern& pattern) {
    std::string text;
    for (const bool value : pattern)
        text += value ? '1' : '0';
    return text;
}

} // namespace fraig
