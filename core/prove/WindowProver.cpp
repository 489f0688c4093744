#include "core/prove/WindowProver.h"

#include "core/sim/Patterns.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace fraig {

void WindowProver::clear() {
    m_firstSerial += static_cast<std::uint32_t>(m_sides.size());
    if (m_serials.empty() || m_firstSerial > INT32_MAX) {
        m_serials.assign(m_reduction.size(), 0);
        m_firstSerial = 1;
    }
    m_leaves.clear();
    m_inner.clear();
    // The constant takes slot 0, which stays all 0.
    m_serials[0] = m_firstSerial;
    m_sides.assign(1, Both);
}

void WindowProver::enter(Node node, std::uint8_t sides) {
    if (holds(node)) {
        m_sides[placeOf(node)] |= sides;
        return;
    }
    m_serials[node] = m_firstSerial + static_cast<std::uint32_t>(m_sides.size());
    m_sides.push_back(sides);
    const auto [left, right] = m_reduction.fanins(node);
    m_leaves.push_back({node, m_reduction.level(node), {left.gate(), right.gate()}});
}

// First a leaf whose fanins are both there, since that only narrows the cut. Nothing here branches on a leaf.
std::optional<std::size_t> WindowProver::nextLeaf(Growth growth) const {
    constexpr std::uint64_t lastIndex = 0xFFFF;
    const std::uint64_t privateBonus = growth == Growth::PrivateFirst ? std::uint64_t{1} << 32U : 0;
    std::uint64_t best = 0;
    for (std::size_t index = 0; index < m_leaves.size(); ++index) {
        const Leaf& leaf = m_leaves[index];
        const std::uint64_t isFree = std::min(m_serials[leaf.fanins[0]], m_serials[leaf.fanins[1]]) >= m_firstSerial;
        const std::uint64_t isPrivate = m_sides[placeOf(leaf.node)] != Both;
        const std::uint64_t rank = ((isFree << 34U) - isFree) | isPrivate * privateBonus | leaf.level;
        best = std::max(best, (rank << 16U | (lastIndex - index)) * std::min(leaf.level, 1U));
    }
    return best == 0 ? std::nullopt : std::optional(lastIndex - (best & lastIndex));
}

void WindowProver::keepLeaves() {
    m_keptLeaves.resize(m_leaves.size());
    std::ranges::transform(m_leaves, m_keptLeaves.begin(), &Leaf::node);
}

Answer WindowProver::evaluate(NodePair pair, std::size_t innerCount) {
    const std::span<const Node> leaves = m_keptLeaves;
    const auto slotOf = [&](Literal literal) { return Literal(placeOf(literal.gate()), literal.inverted()); };
    m_order.assign(m_inner.begin(), m_inner.begin() + static_cast<std::ptrdiff_t>(innerCount));
    std::ranges::sort(m_order);
    m_program.clear();
    for (const Node node : m_order) {
        const Fanins& fanins = m_reduction.fanins(node);
        m_program.push_back({slotOf(fanins[0]), slotOf(fanins[1]), placeOf(node)});
    }

    const std::size_t blockCount = std::max<std::size_t>(1, (std::size_t{1} << leaves.size()) / blockPatterns);
    // Most tables that differ do so in their first block, so that one goes alone.
    std::optional<std::size_t> row = firstDifference(pair, 0, 1);
    const std::size_t width = blockCount > wideBlocks ? wideBlocks : 1;
    for (std::size_t block = width == 1 ? 1 : 0; block < blockCount && !row; block += width)
        row = firstDifference(pair, block, width);
    if (!row)
        return {Outcome::Equal, Method::TruthTable, {}};
    if (std::ranges::any_of(leaves, [&](Node leaf) { return m_reduction.isAnd(leaf); }))
        return {};
    Answer answer{Outcome::Different, Method::TruthTable, {}};
    for (std::size_t variable = 0; variable < leaves.size(); ++variable)
        answer.counterExample.emplace_back(leaves[variable], ((*row >> variable) & 1U) == 0);
    return answer;
}

std::optional<std::size_t> WindowProver::firstDifference(NodePair pair, std::size_t block, std::size_t width) {
    m_slots.resize(std::max(m_slots.size(), width * m_sides.size()));
    const auto blocksOf = [&](Node node) { return std::span(m_slots).subspan(width * placeOf(node), width); };
    std::ranges::fill(blocksOf(0), Block{});
    for (std::size_t variable = block == 0 ? 0 : blockVariables; variable < m_keptLeaves.size(); ++variable) {
        for (std::size_t part = 0; part < width; ++part)
            blocksOf(m_keptLeaves[variable])[part] = projectionBlock(variable, block + part);
    }
    m_work += width * (30 + m_program.size());
    (width == 1 ? kernel().run : kernel().runWide)(m_program, m_slots.data(), nullptr, 0);
    const std::span<const Block> first = blocksOf(pair.node);
    const std::span<const Block> second = blocksOf(pair.candidate.gate());
    for (std::size_t word = 0; word < width * blockWords; ++word) {
        const std::uint64_t difference = first[word / blockWords].words[word % blockWords] ^
                                         second[word / blockWords].words[word % blockWords] ^ pair.candidate.mask();
        if (difference != 0)
            return block * blockPatterns + 64 * word + static_cast<std::size_t>(std::countr_zero(difference));
    }
    return std::nullopt;
}

Answer WindowProver::grow(NodePair pair, const WindowSize& size, Growth growth) {
    clear();
    enter(pair.node, First);
    enter(pair.candidate.gate(), Second);

    // A deeper cut knows all that a shallower one does, so only the deepest that fits is worth evaluating. The first
    // on which all leaves are shared is tried at once, as it mostly succeeds.
    std::size_t keptInner = 0;
    std::size_t triedInner = 0;
    keepLeaves();
    while (m_inner.size() < size.ands && m_leaves.size() <= size.frontier) {
        const std::optional<std::size_t> index = nextLeaf(growth);
        if (!index)
            break;
        const Node node = std::exchange(m_leaves[*index], m_leaves.back()).node;
        m_leaves.pop_back();
        m_inner.push_back(node);
        m_work += 40 + 4 * m_leaves.size();
        for (const Literal fanin : m_reduction.fanins(node))
            enter(fanin.gate(), m_sides[placeOf(node)]);
        if (m_leaves.size() > size.leaves)
            continue;
        keepLeaves();
        keptInner = m_inner.size();
        if (triedInner == 0 &&
            std::ranges::all_of(m_keptLeaves, [&](Node leaf) { return m_sides[placeOf(leaf)] == Both; })) {
            triedInner = keptInner;
            if (Answer answer = evaluate(pair, keptInner); answer.outcome != Outcome::Unknown)
                return answer;
        }
    }
    return keptInner > triedInner ? evaluate(pair, keptInner) : Answer();
}

Answer WindowProver::compare(NodePair pair, const WindowSize& size) {
    Answer answer;
    if (!pair.candidate.isConstant())
        answer = grow(pair, size, Growth::PrivateFirst);
    if (answer.outcome == Outcome::Unknown)
        answer = grow(pair, size, Growth::HighestFirst);
    return answer;
}

} // namespace fraig
