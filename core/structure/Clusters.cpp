#include "core/structure/Clusters.h"

#include "core/base/Reversed.h"

#include <cmath>
#include <map>
#include <numeric>
#include <set>
#include <utility>

// The smallest cluster always joins the neighbour that it is tied to most closely, for that neighbour's size. This is
// the heavy-edge coarsening of graph partitioners such as METIS, one cluster at a time so that it can stop at any
// count.

namespace fraig::structure {

std::vector<std::uint32_t> clusterByLinks(std::vector<double> sizes, std::span<const Link> links, std::size_t most) {
    std::vector<std::map<std::uint32_t, double>> ties(sizes.size());
    for (const Link& link : links) {
        if (link.from != link.to && std::isfinite(sizes[link.from] + sizes[link.to])) {
            ties[link.from][link.to] += link.weight;
            ties[link.to][link.from] += link.weight;
        }
    }
    std::set<std::pair<double, std::uint32_t>> bySize;
    double total = 0;
    for (std::uint32_t thing = 0; thing < sizes.size(); ++thing) {
        if (std::isfinite(sizes[thing])) {
            bySize.emplace(sizes[thing], thing);
            total += sizes[thing];
        }
    }
    // Without a bound, one cluster would take nearly all, and the tree of clusters would be as deep as it is wide.
    const double largest = total * std::min(0.75, 3.0 / static_cast<double>(most));
    const double crumb = total / static_cast<double>(8 * most);
    std::vector<std::pair<std::uint32_t, std::uint32_t>> joins;
    while (bySize.size() > std::max<std::size_t>(most, 1)) {
        const std::uint32_t small = bySize.extract(bySize.begin()).value().second;
        std::uint32_t host = bySize.begin()->second;
        double closest = 0;
        for (const auto& [other, weight] : ties[small]) {
            // A mere crumb goes where it belongs, however large that is.
            const bool fits = sizes[other] + sizes[small] <= largest;
            const double closeness = weight / std::sqrt(sizes[other]);
            if (closeness > closest && (fits || sizes[small] < crumb)) {
                closest = closeness;
                host = other;
            }
        }
        for (const auto& [other, weight] : std::exchange(ties[small], {})) {
            ties[other].erase(small);
            if (other != host) {
                ties[host][other] += weight;
                ties[other][host] += weight;
            }
        }
        bySize.erase({sizes[host], host});
        bySize.emplace(sizes[host] += sizes[small], host);
        joins.emplace_back(small, host);
    }
    std::vector<std::uint32_t> clusters(sizes.size());
    std::iota(clusters.begin(), clusters.end(), 0);
    for (const auto& [small, host] : Reversed(joins))
        clusters[small] = clusters[host];
    return clusters;
}

} // namespace fraig::structure
