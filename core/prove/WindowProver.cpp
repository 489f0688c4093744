#include "core/prove/WindowProver.h"

#include "core/sim/Patterns.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace fraig {

bool WindowProver::holds(Node node) const {
    return m_places[node] < m_members.size() && m_members[m_places[node]].node == node;
}

void WindowProver::enter(Node node, std::uint8_t sides) {
    if (holds(node)) {
        m_members[m_places[node]].sides |= sides;
        return;
    }
    m_places[node] = static_cast<std::uint16_t>(m_members.size());
    m_members.push_back({node, sides});
    if (node != 0)
        m_leaves.push_back(node);
}

std::optional<std::size_t> WindowProver::nextLeaf(Growth growth) const {
    std::optional<std::size_t> best;
    std::uint64_t bestRank = 0;
    for (std::size_t index = 0; index < m_leaves.size(); ++index) {
        const Node leaf = m_leaves[index];
        if (!m_reduction.isAnd(leaf))
            continue;
        const Fanins& fanins = m_reduction.fanins(leaf);
        if (holds(fanins[0].gate()) && holds(fanins[1].gate()))
            return index;
        const bool isPrivate = growth == Growth::PrivateFirst && m_members[m_places[leaf]].sides != Both;
        const std::uint64_t rank = std::uint64_t{isPrivate} << 32U | m_reduction.level(leaf);
        if (rank > bestRank) {
            bestRank = rank;
            best = index;
        }
    }
    return best;
}

Answer WindowProver::evaluate(NodePair pair, std::span<const Node> leaves, std::size_t innerCount) {
    const auto slotOf = [&](Literal literal) { return Literal(m_places[literal.gate()], literal.inverted()); };
    m_order.assign(m_inner.begin(), m_inner.begin() + static_cast<std::ptrdiff_t>(innerCount));
    std::ranges::sort(m_order);
    m_program.clear();
    for (const Node node : m_order) {
        const Fanins& fanins = m_reduction.fanins(node);
        m_program.push_back({slotOf(fanins[0]), slotOf(fanins[1]), m_places[node]});
    }
    m_slots.resize(std::max(m_slots.size(), m_members.size()));

    const Literal candidate = slotOf(pair.candidate);
    const std::size_t blockCount = std::max<std::size_t>(1, (std::size_t{1} << leaves.size()) / blockPatterns);
    for (std::size_t block = 0; block < blockCount; ++block) {
        for (std::size_t variable = block == 0 ? 0 : blockVariables; variable < leaves.size(); ++variable)
            m_slots[m_places[leaves[variable]]] = projectionBlock(variable, block);
        m_work += 30 + m_program.size();
        kernel().run(m_program, m_slots.data(), nullptr, 0);
        for (std::size_t word = 0; word < blockWords; ++word) {
            const std::uint64_t difference =
                m_slots[m_places[pair.node]].words[word] ^ m_slots[candidate.gate()].words[word] ^ candidate.mask();
            if (difference == 0)
                continue;
            if (std::ranges::any_of(leaves, [&](Node leaf) { return m_reduction.isAnd(leaf); }))
                return {};
            const std::size_t row =
                block * blockPatterns + 64 * word + static_cast<std::size_t>(std::countr_zero(difference));
            Answer answer{Outcome::Different, Method::TruthTable, {}};
            for (std::size_t variable = 0; variable < leaves.size(); ++variable)
                answer.counterExample.emplace_back(leaves[variable], ((row >> variable) & 1U) == 0);
            return answer;
        }
    }
    return {Outcome::Equal, Method::TruthTable, {}};
}

Answer WindowProver::grow(NodePair pair, const WindowSize& size, Growth growth) {
    m_members.clear();
    m_leaves.clear();
    m_inner.clear();
    // The constant takes slot 0, which stays all 0.
    enter(0, Both);
    enter(pair.node, First);
    enter(pair.candidate.gate(), Second);

    // A deeper cut knows all that a shallower one does, so only the deepest that fits is worth evaluating. The first
    // on which all leaves are shared is tried at once, as it mostly succeeds.
    std::size_t keptInner = 0;
    std::size_t triedInner = 0;
    m_keptLeaves = m_leaves;
    while (m_inner.size() < size.ands && m_leaves.size() <= size.frontier) {
        const std::optional<std::size_t> index = nextLeaf(growth);
        if (!index)
            break;
        const Node node = std::exchange(m_leaves[*index], m_leaves.back());
        m_leaves.pop_back();
        m_inner.push_back(node);
        m_work += 40 + 4 * m_leaves.size();
        for (const Literal fanin : m_reduction.fanins(node))
            enter(fanin.gate(), m_members[m_places[node]].sides);
        if (m_leaves.size() > size.leaves)
            continue;
        m_keptLeaves = m_leaves;
        keptInner = m_inner.size();
        if (triedInner == 0 &&
            std::ranges::all_of(m_leaves, [&](Node leaf) { return m_members[m_places[leaf]].sides == Both; })) {
            triedInner = keptInner;
            if (Answer answer = evaluate(pair, m_leaves, keptInner); answer.outcome != Outcome::Unknown)
                return answer;
        }
    }
    return keptInner > triedInner ? evaluate(pair, m_keptLeaves, keptInner) : Answer();
}

Answer WindowProver::compare(NodePair pair, const WindowSize& size) {
    m_places.resize(m_reduction.size());
    Answer answer;
    if (!pair.candidate.isConstant())
        answer = grow(pair, size, Growth::PrivateFirst);
    if (answer.outcome == Outcome::Unknown)
        answer = grow(pair, size, Growth::HighestFirst);
    return answer;
}

} // namespace fraig
