#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace fraig::structure {

/// Wires between two things, and how much they count.
struct Link {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    double weight = 1;
};

/// Joins things into at most `most` clusters with few links between them, and gives each thing the number of one
/// member of its cluster. One of infinite size joins no other, and none joins it.
[[nodiscard]] std::vector<std::uint32_t> clusterByLinks(std::vector<double> sizes, std::span<const Link> links,
                                                        std::size_t most);

} // namespace fraig::structure
