#include "core/sim/Kernel.h"

#include "core/base/Hash.h"

#define HWY_DISABLED_TARGETS HWY_SSSE3
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/sim/Kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include <cstring>

HWY_BEFORE_NAMESPACE();
namespace fraig::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Words = hn::CappedTag<std::uint64_t, blockWords>;
using Vector = hn::Vec<Words>;

HWY_INLINE std::uint64_t hashBlock(const Block& block, std::uint64_t salt) {
    const auto& words = block.words;
    return mix(salt, foldedProduct(words[0] ^ 0x428A2F98D728AE22, words[1] ^ 0x7137449123EF65CD) +
                         foldedProduct(words[2] ^ 0xB5C0FBCFEC4D3B2F, words[3] ^ 0xE9B5DBA58189DBBC) +
                         foldedProduct(words[4] ^ 0x3956C25BF348B538, words[5] ^ 0x59F111F1B605D019) +
                         foldedProduct(words[6] ^ 0x923F82A4AF194F9B, words[7] ^ 0xAB1C5ED5DA6D8118));
}

/// The comparison of one block. Returns 0 if the sides agree, otherwise an odd hash of their difference.
HWY_INLINE std::uint64_t compare(const Block& left, const Block& right, std::uint64_t mask, std::uint64_t salt) {
    const Words tag;
    Block difference;
    Vector any = hn::Zero(tag);
#pragma GCC unroll 4
    for (std::size_t word = 0; word < blockWords; word += hn::Lanes(tag)) {
        const Vector bits =
            hn::Xor(hn::Xor(hn::Load(tag, &left.words[word]), hn::Set(tag, mask)), hn::Load(tag, &right.words[word]));
        hn::Store(bits, tag, &difference.words[word]);
        any = hn::Or(any, bits);
    }
    return hn::AllTrue(tag, hn::Eq(any, hn::Zero(tag))) ? 0 : hashBlock(difference, salt) | 1U;
}

template <std::size_t Width, bool Prefetches>
void runTarget(std::span<const Instruction> program, Block* slots, std::uint64_t* signatures, std::uint64_t salt) {
    const Words tag;
    static constexpr std::array<std::uint64_t, 2> masks = {0, ~std::uint64_t{0}};
    for (std::size_t index = 0; index < program.size(); ++index) {
        if constexpr (Prefetches) {
            const Instruction& coming = program[std::min(index + 24, program.size() - 1)];
            __builtin_prefetch(&slots[coming.left.gate()]);
            __builtin_prefetch(&slots[coming.right.gate()]);
        }
        const Instruction instruction = program[index];
        const Block* const left = slots + Width * instruction.left.gate();
        const Block* const right = slots + Width * instruction.right.gate();
        const std::uint64_t leftMask = masks[instruction.left.code() & 1U];
        const std::uint64_t rightMask = masks[instruction.right.code() & 1U];
        const std::uint32_t target = instruction.target & ~(Instruction::comparison | Instruction::exclusiveOr);
        const auto apply = [&](const auto& operation) HWY_ATTR {
            Block* const result = slots + Width * std::size_t{target};
#pragma GCC unroll 8
            for (std::size_t word = 0; word < Width * blockWords; word += hn::Lanes(tag)) {
                const std::size_t block = word / blockWords;
                const Vector first =
                    hn::Xor(hn::Load(tag, &left[block].words[word % blockWords]), hn::Set(tag, leftMask));
                const Vector second =
                    hn::Xor(hn::Load(tag, &right[block].words[word % blockWords]), hn::Set(tag, rightMask));
                hn::Store(operation(first, second), tag, &result[block].words[word % blockWords]);
            }
        };
        if (HWY_LIKELY(instruction.target == target)) {
            apply([](Vector first, Vector second) HWY_ATTR { return hn::And(first, second); });
        } else if (Width > 1 && instruction.target < Instruction::comparison) {
            apply([](Vector first, Vector second) HWY_ATTR { return hn::Xor(first, second); });
        } else {
            for (std::size_t block = 0; block < Width; ++block) {
                if (const std::uint64_t hash = compare(left[block], right[block], leftMask ^ rightMask, salt + block))
                    signatures[target] = addSignatures(signatures[target], hash);
            }
        }
    }
}

/// One step of xorshift128+ in every lane.
HWY_INLINE Vector nextRandom(Vector& older, Vector& newer) {
    const Vector stirred = hn::Xor(older, hn::ShiftLeft<23>(older));
    older = newer;
    newer = hn::Xor(hn::Xor(stirred, newer), hn::Xor(hn::ShiftRight<18>(stirred), hn::ShiftRight<5>(newer)));
    return hn::Add(older, newer);
}

void fillRandomTarget(std::span<Block> inputs, std::uint64_t seed, const std::array<RandomStyle, blockWords>& styles) {
    const Words tag;
    for (std::size_t word = 0; word < blockWords; word += hn::Lanes(tag)) {
        Block lanes{};
        const auto perLane = [&](const auto& value) HWY_ATTR -> const std::uint64_t* {
            for (std::size_t lane = 0; lane < blockWords; ++lane)
                lanes.words[lane] = value(lane);
            return lanes.words.data() + word;
        };
        const auto where = [&](const auto& test) HWY_ATTR {
            return perLane([&](std::size_t lane) { return -static_cast<std::uint64_t>(test(styles[lane])); });
        };
        const auto below = [&](unsigned rarity) HWY_ATTR {
            return where([rarity](RandomStyle style) { return style.rarity < rarity; });
        };
        Vector older = hn::Load(tag, perLane([&](std::size_t lane) { return mix(seed, lane); }));
        Vector newer = hn::Load(tag, perLane([&](std::size_t lane) { return mix(~seed, lane); }));
        const Vector runs = hn::Load(tag, where([](RandomStyle style) { return style.runs; }));
        const Vector whole = hn::Load(tag, where([](RandomStyle style) { return !style.thinned; }));
        const Vector inverted = hn::Load(tag, where([](RandomStyle style) { return style.inverted; }));
        const Vector below2 = hn::Load(tag, below(2));
        const Vector below3 = hn::Load(tag, below(3));
        const Vector below4 = hn::Load(tag, below(4));
        const Vector below5 = hn::Load(tag, below(5));
        const Vector below6 = hn::Load(tag, below(6));

        Vector bits = nextRandom(older, newer);
        for (Block& input : inputs) {
            // Rotations of a word line up the bits of other patterns, which serve as fresh coin tosses.
            const Vector first = nextRandom(older, newer);
            const Vector second = nextRandom(older, newer);
            Vector rare = hn::And(first, hn::Or(second, below2));
            rare = hn::And(rare, hn::Or(hn::RotateRight<7>(first), below3));
            rare = hn::And(rare, hn::Or(hn::RotateRight<13>(second), below4));
            rare = hn::And(rare, hn::Or(hn::RotateRight<29>(first), below5));
            rare = hn::And(rare, hn::Or(hn::RotateRight<37>(second), below6));
            bits = hn::Xor(hn::And(bits, runs), rare);
            const Vector thinned = hn::And(bits, hn::Or(hn::RotateRight<47>(second), whole));
            hn::Store(hn::Xor(thinned, inverted), tag, input.words.data() + word);
        }
    }
}

bool packDigitsTarget(std::string_view digits, std::uint64_t* words, std::size_t stride) {
    const hn::CappedTag<std::uint8_t, 64> tag;
    const auto* const bytes = reinterpret_cast<const std::uint8_t*>(digits.data());
    const auto one = hn::Set(tag, '1');
    std::uint64_t wrong = 0;
    for (std::size_t start = 0; start < digits.size(); start += 64, words += stride) {
        std::uint64_t ones = 0;
        std::uint64_t valid = 0;
        for (std::size_t offset = 0; offset < 64; offset += hn::Lanes(tag)) {
            const auto chunk = hn::LoadU(tag, bytes + start + offset);
            std::uint64_t bits = 0;
            hn::StoreMaskBits(tag, hn::Eq(chunk, one), reinterpret_cast<std::uint8_t*>(&bits));
            ones |= bits << offset;
            hn::StoreMaskBits(tag, hn::Eq(hn::Or(chunk, hn::Set(tag, 1)), one), reinterpret_cast<std::uint8_t*>(&bits));
            valid |= bits << offset;
        }
        const std::size_t count = digits.size() - start;
        const std::uint64_t used = count >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
        wrong |= ~valid & used;
        *words = ones & used;
    }
    return wrong == 0;
}

/// Swaps the off-diagonal quarters of every square whose side is twice `Half`.
template <int Half>
HWY_INLINE void swapQuarters(Block* blocks) {
    const Words tag;
    const Vector low = hn::Set(tag, ~std::uint64_t{0} / ((std::uint64_t{1} << Half) + 1));
    for (std::size_t row = 0; row < 64; row = (row + Half + 1) & ~std::size_t{Half}) {
        for (std::size_t word = 0; word < blockWords; word += hn::Lanes(tag)) {
            std::uint64_t* const upper = blocks[row].words.data() + word;
            std::uint64_t* const lower = blocks[row + Half].words.data() + word;
            const Vector top = hn::Load(tag, upper);
            const Vector bottom = hn::Load(tag, lower);
            const Vector moved = hn::And(hn::Xor(hn::ShiftRight<Half>(top), bottom), low);
            hn::Store(hn::Xor(top, hn::ShiftLeft<Half>(moved)), tag, upper);
            hn::Store(hn::Xor(bottom, moved), tag, lower);
        }
    }
    if constexpr (Half > 1)
        swapQuarters<Half / 2>(blocks);
}

void transposeTarget(Block* blocks) {
    swapQuarters<32>(blocks);
}

Kernel entryPoints() {
    return {hwy::TargetName(HWY_TARGET),
            runTarget<1, false>,
            runTarget<1, true>,
            runTarget<wideBlocks, false>,
            fillRandomTarget,
            packDigitsTarget,
            transposeTarget};
}

} // namespace fraig::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace fraig {

// Highway's own dispatch is in libhwy, which calibrates a timer at every start, for as long as the passes take on a
// small circuit. So only its headers are used, and the compiler is asked what the processor can do.
std::span<const Kernel> supportedKernels() {
    static const std::vector<Kernel> supported = [] {
        std::vector<Kernel> found;
#if HWY_ARCH_X86
        const auto offer = [&](bool usable, Kernel (*compiled)()) {
            if (usable && compiled != nullptr)
                found.push_back(compiled());
        };
        const bool sse4 =
            __builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("aes");
        const bool avx2 = sse4 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                          __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma");
        const bool avx512 = avx2 && __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
                            __builtin_cpu_supports("avx512bw");
        using namespace kernels;
        offer(avx512, HWY_CHOOSE_AVX3(entryPoints));
        offer(avx2, HWY_CHOOSE_AVX2(entryPoints));
        offer(sse4, HWY_CHOOSE_SSE4(entryPoints));
#endif
        found.push_back(kernels::HWY_STATIC_DISPATCH(entryPoints)());
        return found;
    }();
    return supported;
}

} // namespace fraig
#endif
