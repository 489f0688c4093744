#include "core/check/Difference.h"

#include "core/circuit/Evaluate.h"
#include "core/circuit/Traversal.h"
#include "core/circuit/Values.h"

#include <algorithm>
#include <stdexcept>

namespace fraig {
namespace {

/// By position: whether one of the roots depends on that input.
std::vector<bool> supportOf(const Circuit& circuit, std::initializer_list<Gate> roots) {
    std::vector<bool> support(circuit.inputs().size());
    for (const Gate gate : faninCone(circuit, std::span(roots))) {
        if (circuit.kind(gate) == GateKind::Input)
            support[circuit.position(gate)] = true;
    }
    return support;
}

std::vector<bool> valuesAfterReset(const Circuit& circuit, Pattern pattern) {
    resetLatches(circuit, pattern);
    return evaluate(circuit, pattern);
}

void confirm(bool differs) {
    if (!differs)
        throw std::logic_error("simulation does not confirm the counter-example");
}

/// Each bit of the word is read through the pairing, since the second circuit may call it something else.
void addWord(Difference& difference, const CircuitComparison& comparison, Gate output,
             const std::array<std::vector<bool>, 2>& values) {
    const Design& design = comparison.first->design();
    const auto position = std::ranges::find(design.bits, Literal(output), &SignalBit::value);
    if (position == design.bits.end())
        return;
    const Slice word = design.whole(design.sliceAt(static_cast<std::uint32_t>(position - design.bits.begin())).signal);
    std::array<Bits, 2> bits;
    for (const SignalBit bit : design.bitsOf(word)) {
        const std::uint32_t own = comparison.first->position(bit.value.gate());
        const auto pair = std::ranges::lower_bound(comparison.ports.outputs, own, {}, &PortPairing::Pair::first);
        if (word.width == 1 || pair == comparison.ports.outputs.end() || pair->first != own)
            return;
        bits[0].push_back(values[0][bit.value.gate()]);
        bits[1].push_back(values[1][comparison.second->output(pair->second)]);
    }
    difference.word = design.name(word);
    difference.wordValues = {shortValue(bits[0]), shortValue(bits[1])};
}

} // namespace

Difference describeDifference(const CircuitComparison& comparison, std::size_t entry) {
    return describeDifference(comparison, entry,
                              comparison.verdicts.patterns[comparison.verdicts.entries[entry].pattern]);
}

Difference describeDifference(const CircuitComparison& comparison, std::size_t entry, const Pattern& pattern) {
    const Circuit& first = *comparison.first;
    const Circuit& second = *comparison.second;
    const PortPairing& ports = comparison.ports;
    const std::array patterns{ports.firstPattern(pattern), ports.secondPattern(pattern)};
    const std::array values{evaluate(first, patterns[0]), evaluate(second, patterns[1])};
    const Gate left = first.output(ports.outputs[entry].first);
    const Gate right = second.output(ports.outputs[entry].second);
    confirm(values[0][left] != values[1][right]);

    Difference difference;
    difference.value = values[0][left];
    std::vector<bool> matter = supportOf(first, {left});
    const std::vector<bool> secondMatter = supportOf(second, {right});
    for (std::size_t input = 0; input < matter.size(); ++input)
        matter[input] =
            matter[input] || (ports.inputs[input] != PortPairing::unpaired && secondMatter[ports.inputs[input]]);
    difference.words = patternAsWords(first, patterns[0], matter);
    if (difference.words.empty())
        difference.words = patternAsWords(second, patterns[1], secondMatter);
    else if (!ports.extraInputs.empty())
        difference.words += "; in the second circuit, " + patternAsWords(second, patterns[1], secondMatter);
    addWord(difference, comparison, left, values);
    difference.needsState = first.frame().count(Role::Latch) + second.frame().count(Role::Latch) > 0 &&
                            valuesAfterReset(first, patterns[0])[left] == valuesAfterReset(second, patterns[1])[right];
    return difference;
}

Difference describeDifference(const SignalComparison& comparison, std::size_t entry) {
    const Circuit& circuit = *comparison.circuit;
    const Pattern& pattern = comparison.verdicts.patterns[comparison.verdicts.entries[entry].pattern];
    const SignalPair pair = comparison.pairs[entry];
    const auto valueOf = [](const std::vector<bool>& values, Literal literal) {
        return values[literal.gate()] != literal.inverted();
    };
    const auto differs = [&](const std::vector<bool>& values) {
        return valueOf(values, pair.left) != valueOf(values, pair.right);
    };
    const std::vector<bool> values = evaluate(circuit, pattern);
    confirm(differs(values));
    Difference difference;
    difference.value = valueOf(values, pair.left);
    difference.words = patternAsWords(circuit, pattern, supportOf(circuit, {pair.left.gate(), pair.right.gate()}));
    difference.needsState = circuit.frame().count(Role::Latch) > 0 && !differs(valuesAfterReset(circuit, pattern));
    return difference;
}

} // namespace fraig
