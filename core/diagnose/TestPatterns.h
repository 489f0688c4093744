#pragma once

#include "core/diagnose/WhatIf.h"

namespace fraig::diagnosis {

/// Up to a block of each, all different.
struct TestPatterns {
    std::vector<Pattern> failing;
    /// Many of them are close to one that fails.
    std::vector<Pattern> passing;
};

/// Adds to the counter-examples, of which there must be one, random patterns and variations of those that fail.
[[nodiscard]] TestPatterns gatherPatterns(Testbed& bed, std::span<const Pattern> counterExamples, std::uint64_t seed);

/// A block that starts with the patterns, and goes on with them changed in few inputs or many.
[[nodiscard]] std::vector<Block> variationsOf(std::span<const Pattern> patterns, std::uint64_t seed);

/// A few of the failing patterns, with inputs cleared for as long as they still fail.
[[nodiscard]] std::vector<Pattern> simplified(Testbed& bed, std::span<const Pattern> failing, std::uint64_t seed);

} // namespace fraig::diagnosis
