#include "core/sim/Refiner.h"

#include <algorithm>

namespace fraig {

Refiner::Refiner(const Network& network, Partition& partition, Workers& workers, Progress& progress, Memory memory)
    : m_network(network), m_partition(partition), m_workers(workers), m_progress(progress), m_memory(memory),
      m_scratch(workers.size()) {}

std::size_t Refiner::blockCost() const {
    constexpr std::size_t costOfAnInput = 3;
    return (m_program.slotCount == 0 ? m_network.size() : m_program.instructions.size()) +
           costOfAnInput * m_network.inputCount;
}

bool Refiner::sharesBlocks() const {
    constexpr std::size_t mostSlotsToCopy = 150'000;
    return m_memory == Memory::Ample || std::max(m_program.slotCount, m_network.inputCount) <= mostSlotsToCopy;
}

void Refiner::compileIfWorthIt(std::size_t blockCount) {
    // Compiling takes about as long as simulating three blocks of the whole network.
    const std::size_t compared = m_compared.size();
    const std::size_t members = m_partition.memberCount();
    m_workSinceCompiled += blockCount * blockCost();
    const bool paidFor = m_workSinceCompiled > 12 * std::size_t{m_network.size()};
    if (m_program.slotCount == 0 || 2 * members < compared || (paidFor && 8 * members < 7 * compared)) {
        m_program = {};
        m_compared = m_partition.members();
        std::vector<Comparison> comparisons(members);
        for (std::uint32_t index = 0; index < members; ++index)
            comparisons[index] = {Literal(m_compared[index]), m_partition.head(m_compared[index]), index};
        m_program = compileProgram(m_network, comparisons, {});
        m_workSinceCompiled = 0;
    }
}

std::size_t Refiner::refine(const Patterns& patterns) {
    if (m_partition.memberCount() == 0)
        return 0;
    compileIfWorthIt(patterns.blockCount);
    for (Scratch& scratch : m_scratch)
        scratch.signatures.clear();

    const auto simulate = [&](std::size_t block, std::size_t worker) {
        m_progress.check();
        Scratch& scratch = m_scratch[worker];
        if (scratch.slots.size() < m_program.slotCount) {
            scratch.slots = std::vector<Block>();
            scratch.slots.resize(m_program.slotCount);
        }
        scratch.signatures.resize(m_compared.size());
        patterns.fill(block, std::span(scratch.slots).subspan(1, m_network.inputCount));
        constexpr std::size_t slotsThatFitTheCache = 16'000;
        const Kernel::Run run = m_program.slotCount > slotsThatFitTheCache ? kernel().runPrefetching : kernel().run;
        run(m_program.instructions, scratch.slots.data(), scratch.signatures.data(), block);
    };
    if (sharesBlocks()) {
        // With few blocks, the same few sets of slots serve whichever threads turn up.
        const bool few = patterns.blockCount <= m_scratch.size();
        m_workers.run(patterns.blockCount,
                      [&](std::size_t block, unsigned worker) { simulate(block, few ? block : worker); });
    } else {
        for (std::size_t block = 0; block < patterns.blockCount; ++block)
            simulate(block, 0);
    }

    // Signatures are sums over the blocks, so it does not matter which thread had which.
    std::vector<std::uint64_t>& total = m_scratch[0].signatures;
    total.resize(m_compared.size());
    for (const Scratch& scratch : std::span(m_scratch).subspan(1))
        std::transform(scratch.signatures.begin(), scratch.signatures.end(), total.begin(), total.begin(),
                       addSignatures);
    return m_partition.split(m_compared, total);
}

} // namespace fraig
