#include "core/restructure/Samples.h"

#include <utility>

namespace fraig::restructure {

Samples::Samples(const Graph& graph) : m_graph(graph) {
    // The first words are looked at first, and uniform ones tell the most.
    constexpr std::array<std::array<RandomStyle, blockWords>, blocksPerNode> styles = {
        {{{{1}, {1}, {2}, {2, true}, {3}, {3, true}, {5}, {5, true}}}, {}}};
    m_slots.reserve(blocksPerNode * (graph.size() + graph.size() / 4));
    m_slots.resize(blocksPerNode * graph.firstAnd());
    std::vector<Block> inputs(graph.firstAnd() - 1);
    for (std::size_t block = 0; block < blocksPerNode; ++block) {
        kernel().fillRandom(inputs, block, styles[block]);
        for (Node input = 1; input < graph.firstAnd(); ++input)
            m_slots[blocksPerNode * input + block] = inputs[input - 1];
    }
}

void Samples::simulate(std::span<const Node> nodes) {
    m_editions.resize(m_graph.size());
    m_slots.resize(blocksPerNode * m_graph.size());
    m_program.clear();
    for (m_pending.assign(nodes.rbegin(), nodes.rend()); !m_pending.empty();) {
        const Node node = m_pending.back();
        const auto [left, right] = m_graph.fanins(node);
        if (isFresh(node)) {
            m_pending.pop_back();
        } else if (!isFresh(left.gate()) || !isFresh(right.gate())) {
            m_pending.push_back(isFresh(left.gate()) ? right.gate() : left.gate());
        } else {
            // Only the last block ever changes.
            for (Node block = m_editions[node] == 0 ? 0 : blocksPerNode - 1; block < blocksPerNode; ++block) {
                const auto slotOf = [&](Literal literal) {
                    return Literal(blocksPerNode * literal.gate() + block, literal.inverted());
                };
                m_program.push_back({slotOf(left), slotOf(right), slotOf(Literal(node)).gate()});
            }
            m_editions[node] = m_edition;
            m_pending.pop_back();
        }
    }
    m_work += m_program.size();
    kernel().run(m_program, m_slots.data(), nullptr, 0);
}

bool Samples::learn(const Cube& counterExample) {
    // Simulating so many gates takes about as long as finding one counter-example.
    constexpr std::size_t gatesPerExample = 1000;
    m_waiting.push_back(counterExample);
    if (m_waiting.size() * gatesPerExample < m_work && m_waiting.size() < blockPatterns)
        return false;
    for (const Cube& cube : std::exchange(m_waiting, {})) {
        const std::size_t pattern = m_learnt++ % blockPatterns;
        const std::uint64_t bit = std::uint64_t{1} << (pattern % 64);
        for (const Literal input : cube) {
            std::uint64_t& word = m_slots[blocksPerNode * (input.gate() + 1) - 1].words[pattern / 64];
            word = input.inverted() ? word & ~bit : word | bit;
        }
    }
    ++m_edition;
    m_work = 0;
    return true;
}

} // namespace fraig::restructure
