#include "core/cuts/Cut.h"

namespace fraig {
namespace {

Truth4 swappedWithNext(Truth4 function, unsigned variable) {
    const unsigned rises = variables4[variable] & ~variables4[variable + 1];
    const unsigned shift = 1U << variable;
    return static_cast<Truth4>((function & ~(rises | rises << shift)) | (function & rises) << shift |
                               (function >> shift & rises));
}

/// The function of `part` over the leaves of `whole`, which include its own.
Truth4 functionOver(const Cut& part, const Cut& whole) {
    Truth4 function = part.function;
    for (unsigned leaf = part.size; leaf-- > 0;) {
        for (unsigned place = leaf; whole.gates[place] != part.gates[leaf]; ++place)
            function = swappedWithNext(function, place);
    }
    return function;
}

bool unite(const Cut& left, const Cut& right, std::size_t mostLeaves, Cut& both) {
    for (unsigned one = 0, other = 0; one < left.size || other < right.size;) {
        if (both.size == mostLeaves)
            return false;
        const Gate first = one < left.size ? left.gates[one] : ~0U;
        const Gate second = other < right.size ? right.gates[other] : ~0U;
        both.gates[both.size++] = std::min(first, second);
        one += first <= second ? 1 : 0;
        other += second <= first ? 1 : 0;
    }
    return true;
}

} // namespace

void joinCuts(std::span<const Cut> lefts, std::span<const Cut> rights, const Fanins& fanins, const CutLimits& limits,
              std::vector<Cut>& found) {
    const auto replaces = [&](const Cut& smaller, const Cut& larger) {
        return limits.dropsSupersets ? std::ranges::includes(larger.leaves(), smaller.leaves())
                                     : smaller.size == larger.size && smaller.gates == larger.gates;
    };
    found.clear();
    for (const Cut& left : lefts) {
        for (const Cut& right : rights) {
            Cut cut;
            if (!unite(left, right, limits.leaves, cut) ||
                std::ranges::any_of(found, [&](const Cut& other) { return replaces(other, cut); }))
                continue;
            cut.function = invertedIf(functionOver(left, cut), fanins[0].inverted()) &
                           invertedIf(functionOver(right, cut), fanins[1].inverted());
            if (limits.dropsSupersets)
                std::erase_if(found, [&](const Cut& other) { return replaces(cut, other); });
            if (found.size() < limits.cuts)
                found.push_back(cut);
        }
    }
}

} // namespace fraig
