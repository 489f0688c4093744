#pragma once

#include "core/circuit/Circuit.h"

namespace fraig::structure {

/// A count that may have been given up.
struct ConeCount {
    std::uint32_t count = 0;
    /// There may be more.
    bool isLowerBound = false;
};

/// For each set of roots, the ANDs that they depend on; if `counted` is not empty, only those that it marks by gate.
/// Cones overlap, so exact counts could take quadratic time. They share a fixed amount of work instead.
[[nodiscard]] std::vector<ConeCount> countCones(const Circuit& circuit, std::span<const std::vector<Gate>> roots,
                                                const std::vector<bool>& counted, std::uint64_t work = 40'000'000);

} // namespace fraig::structure
