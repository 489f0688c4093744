#include "core/prove/Enumerator.h"

#include "core/base/Hash.h"
#include "core/circuit/FaninTable.h"

#include <algorithm>

namespace fraig {
namespace {

constexpr std::size_t largestSupport = 44;
/// What propagating constants through one AND costs.
constexpr Work cofactorCost = 25;

} // namespace

Enumerator::Enumerator(const Network& network, Partition& partition) : m_network(network), m_partition(partition) {
    if (!findCone())
        return;
    // Buses are mostly listed by significance, and which end decides more depends on the circuit.
    std::vector<Node> bestSupport;
    std::uint32_t bestFreeCount = 0;
    for (int end = 0; end < 2; ++end) {
        std::ranges::reverse(m_support);
        for (const std::size_t freeCount : {16U, 18U, 20U}) {
            m_freeCount = static_cast<std::uint32_t>(std::min(freeCount, m_support.size()));
            const Work cost = estimate();
            if (!m_cost || cost < *m_cost) {
                m_cost = cost;
                bestSupport = m_support;
                bestFreeCount = m_freeCount;
            }
            if (m_freeCount == m_support.size())
                break;
        }
    }
    m_support = std::move(bestSupport);
    m_freeCount = bestFreeCount;
}

bool Enumerator::findCone() {
    m_ands.clear();
    m_members.clear();
    std::vector<bool> needed(m_network.size());
    std::vector<Node> support;
    const auto need = [&](Node node) {
        if (!needed[node] && node != 0 && !m_network.isAnd(node))
            support.push_back(node);
        needed[node] = true;
    };
    for (Node node = m_network.size(); node-- > 1;) {
        if (m_partition.isMember(node)) {
            m_members.push_back(node);
            need(node);
            need(m_partition.head(node).gate());
        }
        if (needed[node] && m_network.isAnd(node)) {
            m_ands.push_back(node);
            need(m_network.fanins[node][0].gate());
            need(m_network.fanins[node][1].gate());
        }
        if (support.size() > largestSupport)
            return false;
    }
    if (m_support.empty()) {
        std::ranges::sort(support, std::greater());
        m_support = std::move(support);
    }
    std::ranges::reverse(m_ands);
    std::ranges::reverse(m_members);
    return true;
}

Work Enumerator::costOf(const Program& program) const {
    return cofactorCost * m_ands.size() + program.instructions.size() * allPatterns(m_freeCount).blockCount / 2;
}

Work Enumerator::estimate() const {
    const std::uint64_t samples = std::min<std::uint64_t>(4, cubeCount());
    Work total = 0;
    for (std::uint64_t sample = 0; sample < samples; ++sample)
        total += costOf(compileCube(mix(sample, 0) % cubeCount()));
    return total / samples * cubeCount();
}

Program Enumerator::compileCube(std::uint64_t cube) const {
    Network cofactor{m_freeCount, std::vector<Fanins>(1 + m_freeCount)};
    cofactor.fanins.reserve(cofactor.size() + m_ands.size());
    std::vector<Literal> copies(m_network.size());
    for (std::uint32_t index = 0; index < m_support.size(); ++index)
        copies[m_support[index]] =
            index < m_freeCount ? Literal(1 + index) : Literal(0, ((cube >> (index - m_freeCount)) & 1U) != 0);
    FaninTable table(cofactor.fanins, m_ands.size());
    for (const Node node : m_ands) {
        const Fanins fanins = {mapped(copies, m_network.fanins[node][0]), mapped(copies, m_network.fanins[node][1])};
        if (const std::optional<Literal> result = trivialAnd(fanins[0], fanins[1])) {
            copies[node] = *result;
            continue;
        }
        cofactor.fanins.push_back(fanins);
        copies[node] = Literal(table.findOrEnter(cofactor.size() - 1));
        if (copies[node].gate() != cofactor.size() - 1)
            cofactor.fanins.pop_back();
    }
    std::vector<Comparison> comparisons;
    for (std::uint32_t index = 0; index < m_members.size(); ++index) {
        const Literal member = copies[m_members[index]];
        if (const Literal head = mapped(copies, m_partition.head(m_members[index])); member != head)
            comparisons.push_back({std::max(member, head), std::min(member, head), index});
    }
    std::ranges::sort(comparisons, {}, &Comparison::later);
    return compileProgram(cofactor, comparisons, {}, Xors::Fused);
}

std::vector<std::uint64_t> Enumerator::simulateCube(const Program& program, Progress& progress) const {
    std::vector<Block> slots(wideBlocks * program.slotCount);
    std::vector<std::uint64_t> signatures(m_members.size());
    const std::size_t blockCount = program.instructions.empty() ? 0 : allPatterns(m_freeCount).blockCount;
    for (std::size_t block = 0; block < blockCount; block += wideBlocks) {
        progress.check();
        for (std::size_t input = block == 0 ? 0 : blockVariables; input < m_freeCount; ++input) {
            for (std::size_t part = 0; part < wideBlocks; ++part)
                slots[wideBlocks * (1 + input) + part] = projectionBlock(input, block + part);
        }
        kernel().runWide(program.instructions, slots.data(), signatures.data(), block);
    }
    return signatures;
}

Patterns Enumerator::patternsOf(std::uint64_t cube) const {
    return {allPatterns(m_freeCount).blockCount, [this, cube](std::size_t block, std::span<Block> inputs) {
                std::ranges::fill(inputs, Block{});
                for (std::size_t index = 0; index < m_support.size(); ++index) {
                    Block& input = inputs[m_support[index] - 1];
                    if (index < m_freeCount)
                        input = projectionBlock(index, block);
                    else
                        input.words.fill(-((cube >> (index - m_freeCount)) & 1U));
                }
            }};
}

// A signature is a hash, so it may only split. What proves is a run in which a member never differs from its head, and
// a cube is simulated again until it has had one. Classes that split later agreed with their old head on all of it.
bool Enumerator::run(Work budget, Workers& workers, const PatternObserver& observer, Progress& progress) {
    constexpr std::size_t cubesAtOnce = 16;
    std::atomic<Work> spent = 0;
    std::vector<std::uint64_t> cubes;
    if (!findCone())
        return false;
    for (std::uint64_t started = 0; (started < cubeCount() || !cubes.empty()) && !m_members.empty();) {
        progress.check();
        if (spent > budget)
            return false;
        // An odd stride visits each cube once, and meets every region early.
        while (cubes.size() < cubesAtOnce && started < cubeCount())
            cubes.push_back(started++ * 0x9E3779B97F4A7C15 % cubeCount());
        std::vector<std::vector<std::uint64_t>> signatures(cubes.size());
        workers.run(cubes.size(), [&](std::size_t index, unsigned) {
            const Program program = compileCube(cubes[index]);
            spent += costOf(program);
            signatures[index] = simulateCube(program, progress);
        });

        std::vector<std::uint64_t> differing;
        for (std::size_t index = 0; index < cubes.size(); ++index) {
            if (std::ranges::all_of(signatures[index], [](std::uint64_t signature) { return signature == 0; }))
                continue;
            differing.push_back(cubes[index]);
            if (m_partition.split(m_members, signatures[index]) > 0)
                observer(patternsOf(cubes[index]));
        }
        cubes = std::move(differing);
        if (!cubes.empty())
            findCone();
    }
    return true;
}

} // namespace fraig
