#include "core/diagnose/WhatIf.h"

#include "core/base/Reversed.h"
#include "core/circuit/Traversal.h"

#include <numeric>
#include <queue>

namespace fraig::diagnosis {

Testbed::Testbed(const CircuitComparison& compared, Progress& watcher)
    : comparison(compared), suspect(*compared.second),
      progress(watcher), orders{topologicalOrder(*compared.first), topologicalOrder(suspect)},
      inputs{std::vector<std::uint32_t>(compared.first->inputs().size()), compared.ports.secondInputs()},
      inputCount(inputs[referenceSide].size() + compared.ports.extraInputs.size()), ranks(suspect.size()),
      entries(suspect.size(), PortPairing::unpaired), fanouts(suspect) {
    std::iota(inputs[referenceSide].begin(), inputs[referenceSide].end(), 0);
    for (std::uint32_t rank = 0; rank < orders[suspectSide].size(); ++rank)
        ranks[orders[suspectSide][rank]] = rank;
    for (std::uint32_t entry = 0; entry < compared.ports.outputs.size(); ++entry)
        entries[suspect.output(compared.ports.outputs[entry].second)] = entry;
}

std::vector<bool> Testbed::dependents(Gate root) const {
    std::vector<bool> depends(suspect.size());
    depends[root] = true;
    for (std::vector<Gate> pending = {root}; !pending.empty();) {
        const Gate gate = pending.back();
        pending.pop_back();
        for (const Literal reader : fanouts[gate]) {
            if (!depends[reader.gate()])
                pending.push_back(reader.gate());
            depends[reader.gate()] = true;
        }
    }
    return depends;
}

std::vector<Block> blocksOf(std::span<const Pattern> patterns) {
    std::vector<Block> inputs(patterns[0].size());
    for (std::size_t column = 0; column < blockPatterns; ++column) {
        const Pattern& pattern = patterns[column % patterns.size()];
        for (std::size_t input = 0; input < inputs.size(); ++input)
            inputs[input].words[column / 64] |= std::uint64_t{pattern[input]} << (column % 64);
    }
    return inputs;
}

Pattern patternAt(std::span<const Block> inputs, std::size_t column) {
    Pattern pattern(inputs.size());
    std::transform(inputs.begin(), inputs.end(), pattern.begin(),
                   [&](const Block& input) { return input.bit(column); });
    return pattern;
}

WhatIf::WhatIf(Testbed& bed, std::span<const Block> inputs) : m_bed(bed) {
    for (std::size_t side = 0; side < 2; ++side) {
        bed.progress.check();
        const Circuit& circuit = *circuitOf(bed.comparison, side);
        m_values[side].resize(circuit.size());
        for (const Gate gate : bed.orders[side]) {
            if (circuit.kind(gate) == GateKind::Input)
                m_values[side][gate] = inputs[bed.inputs[side][circuit.position(gate)]];
            else if (!circuit.fanins(gate).empty())
                m_values[side][gate] = computed(side, gate);
        }
    }
    for (std::uint32_t entry = 0; entry < bed.comparison.ports.outputs.size(); ++entry) {
        if (!isEmpty(errors(entry)))
            m_failing.push_back(entry);
    }
}

Block WhatIf::computed(std::size_t side, Gate gate) const {
    const std::span<const Literal> fanins = circuitOf(m_bed.comparison, side)->fanins(gate);
    return value(side, fanins.front()) & value(side, fanins.back());
}

Block WhatIf::errors(std::uint32_t entry) const {
    const PortPairing::Pair pair = m_bed.comparison.ports.outputs[entry];
    return m_values[referenceSide][m_bed.comparison.first->output(pair.first)] ^
           m_values[suspectSide][m_bed.suspect.output(pair.second)];
}

Block WhatIf::errors() const {
    Block all{};
    for (const std::uint32_t entry : m_failing)
        all = all | errors(entry);
    for (const Former& former : m_trail) {
        if (const std::uint32_t entry = m_bed.entries[former.gate]; entry != PortPairing::unpaired)
            all = all | errors(entry);
    }
    return all;
}

void WhatIf::set(Gate gate, const Block& values) {
    m_bed.progress.check();
    std::priority_queue<std::uint32_t, std::vector<std::uint32_t>, std::greater<>> waiting;
    const auto assign = [&](Gate changed, const Block& next) {
        Block& own = m_values[suspectSide][changed];
        ++m_bed.work;
        if (own == next)
            return;
        m_trail.push_back({std::exchange(own, next), changed});
        for (const Literal reader : m_bed.fanouts[changed])
            waiting.push(m_bed.ranks[reader.gate()]);
    };
    for (assign(gate, values); !waiting.empty();) {
        const std::uint32_t rank = waiting.top();
        while (!waiting.empty() && waiting.top() == rank)
            waiting.pop();
        const Gate reader = m_bed.orders[suspectSide][rank];
        assign(reader, computed(suspectSide, reader));
    }
}

void WhatIf::undo(std::size_t mark) {
    for (; m_trail.size() > mark; m_trail.pop_back())
        m_values[suspectSide][m_trail.back().gate] = m_trail.back().values;
}

std::array<Block, 2> WhatIf::effectSince(std::size_t mark) const {
    std::array<Block, 2> effect{};
    for (const Former& former : std::span(m_trail).subspan(mark)) {
        if (const std::uint32_t entry = m_bed.entries[former.gate]; entry != PortPairing::unpaired) {
            const Block changed = former.values ^ m_values[suspectSide][former.gate];
            effect = {effect[0] | (changed & ~errors(entry)), effect[1] | (changed & errors(entry))};
        }
    }
    return effect;
}

// An AND that is 1 changes if either fanin does. One that is 0 changes only if each fanin that is 0 does.
std::vector<Block> WhatIf::trace(std::span<const std::uint32_t> entries) const {
    const Circuit& circuit = m_bed.suspect;
    std::vector<Block> marks(circuit.size());
    for (const std::uint32_t entry : entries)
        marks[circuit.output(m_bed.comparison.ports.outputs[entry].second)] = errors(entry);
    for (const Gate gate : Reversed(m_bed.orders[suspectSide])) {
        for (const Literal fanin : isEmpty(marks[gate]) ? std::span<const Literal>() : circuit.fanins(gate))
            marks[fanin.gate()] = marks[fanin.gate()] | (marks[gate] & (value(Literal(gate)) | ~value(fanin)));
    }
    return marks;
}

} // namespace fraig::diagnosis
