#include "core/prove/CounterExamples.h"

#include "core/base/Hash.h"

#include <deque>
#include <utility>

namespace fraig {
namespace {

/// The patterns of one block in which an input must be 0, and those in which it must be 1.
struct Demand {
    std::array<Block, 2> wanted{};
};

struct PackedBlock {
    std::vector<Node> inputs;
    std::deque<Demand> demands;
};

class BlockPacker {
public:
    /// `places` is all 0, by node, and is left so.
    explicit BlockPacker(std::vector<std::uint32_t>& places) : m_places(places) {}

    /// Puts the cube into the first pattern that agrees with it, looking from pattern `start` on and round.
    bool add(const Cube& cube, std::size_t start) {
        Block clashes{};
        for (const Literal literal : cube) {
            const Block& against = demandOf(literal.gate()).wanted[literal.inverted() ? 1 : 0];
            for (std::size_t word = 0; word < blockWords; ++word)
                clashes.words[word] |= against.words[word];
        }
        for (std::size_t step = 0; step <= blockWords; ++step) {
            const std::size_t word = (start / 64 + step) % blockWords;
            const std::uint64_t open = ~clashes.words[word] & ~std::uint64_t{0} << (step == 0 ? start % 64 : 0);
            if (open != 0) {
                for (const Literal literal : cube)
                    demandOf(literal.gate()).wanted[literal.inverted() ? 0 : 1].words[word] |= open & -open;
                return true;
            }
        }
        return false;
    }

    /// Gives the cube `count` patterns of its own from `first` on: itself, and then with one input flipped.
    void addWithVariations(const Cube& cube, std::size_t first, std::size_t count, std::uint64_t seed) {
        Block range{};
        for (std::size_t pattern = first; pattern < first + count; ++pattern)
            range.words[pattern / 64] |= std::uint64_t{1} << (pattern % 64);
        for (const Literal literal : cube) {
            Block& wanted = demandOf(literal.gate()).wanted[literal.inverted() ? 0 : 1];
            for (std::size_t word = 0; word < blockWords; ++word)
                wanted.words[word] |= range.words[word];
        }
        for (std::size_t pattern = first + 1; pattern < first + count && !cube.empty(); ++pattern) {
            for (Block& wanted : demandOf(cube[mix(seed, pattern) % cube.size()].gate()).wanted)
                wanted.words[pattern / 64] ^= std::uint64_t{1} << (pattern % 64);
        }
    }

    PackedBlock finish() {
        for (const Node input : m_block.inputs)
            m_places[input] = 0;
        return std::move(m_block);
    }

private:
    Demand& demandOf(Node input) {
        if (m_places[input] == 0) {
            m_block.inputs.push_back(input);
            m_block.demands.emplace_back();
            m_places[input] = static_cast<std::uint32_t>(m_block.inputs.size());
        }
        return m_block.demands[m_places[input] - 1];
    }

    std::vector<std::uint32_t>& m_places;
    PackedBlock m_block;
};

} // namespace

Patterns packCubes(std::span<const Cube> cubes, std::uint32_t inputCount, std::size_t fewestBlocks,
                   std::uint64_t seed) {
    auto blocks = std::make_shared<std::vector<PackedBlock>>();
    std::vector<std::uint32_t> places(1 + std::size_t{inputCount});
    std::vector<const Cube*> waiting;
    for (const Cube& cube : cubes)
        waiting.push_back(&cube);
    while (!waiting.empty()) {
        BlockPacker packer(places);
        std::size_t index = 0;
        if (const std::size_t share = blockPatterns / waiting.size(); share > 0) {
            for (const Cube* cube : std::exchange(waiting, {}))
                packer.addWithVariations(*cube, share * index++, share, seed);
        }
        std::erase_if(waiting, [&](const Cube* cube) { return packer.add(*cube, index++ % blockPatterns); });
        blocks->push_back(packer.finish());
    }
    return {blocks->empty() ? 0 : std::max(blocks->size(), fewestBlocks),
            [blocks, seed](std::size_t block, std::span<Block> inputs) {
                kernel().fillRandom(inputs, mix(seed, block), {});
                const PackedBlock& packed = (*blocks)[block % blocks->size()];
                for (std::size_t index = 0; index < packed.inputs.size(); ++index) {
                    Block& input = inputs[packed.inputs[index] - 1];
                    const auto& [zeros, ones] = packed.demands[index].wanted;
                    for (std::size_t word = 0; word < blockWords; ++word)
                        input.words[word] = (input.words[word] & ~zeros.words[word]) | ones.words[word];
                }
            }};
}

} // namespace fraig
