#include "core/structure/OutputCones.h"

#include <algorithm>
#include <utility>

namespace fraig::structure {

std::vector<ConeCount> countCones(const Circuit& circuit, std::span<const std::vector<Gate>> roots,
                                  const std::vector<bool>& counted, std::uint64_t work) {
    std::vector<ConeCount> counts(roots.size());
    std::vector<std::size_t> visitor(circuit.size(), roots.size());
    std::vector<Gate> stack;
    for (std::size_t cone = 0; cone < roots.size(); ++cone) {
        // What a small cone leaves is shared among the rest.
        const std::uint64_t share = work / (roots.size() - cone) + roots[cone].size();
        std::uint64_t spent = 0;
        for (stack = roots[cone]; !stack.empty() && spent < share; ++spent) {
            const Gate gate = stack.back();
            stack.pop_back();
            counts[cone].count += circuit.isAnd(gate) && (counted.empty() || counted[gate]) ? 1 : 0;
            for (const Literal fanin : circuit.fanins(gate))
                if (circuit.isAnd(fanin.gate()) && std::exchange(visitor[fanin.gate()], cone) != cone)
                    stack.push_back(fanin.gate());
        }
        counts[cone].isLowerBound = !stack.empty();
        work -= std::min(work, spent);
    }
    return counts;
}

} // namespace fraig::structure
