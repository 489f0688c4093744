#include "core/check/Verdicts.h"

#include <algorithm>

namespace fraig {

Verdict Verdicts::overall() const {
    if (first(Verdict::Different))
        return Verdict::Different;
    return first(Verdict::Undecided) ? Verdict::Undecided : Verdict::Equal;
}

std::optional<std::size_t> Verdicts::first(Verdict verdict) const {
    const auto found = std::ranges::find(entries, verdict, &Entry::verdict);
    if (found == entries.end())
        return std::nullopt;
    return static_cast<std::size_t>(found - entries.begin());
}

std::size_t Verdicts::count(Verdict verdict) const {
    return static_cast<std::size_t>(std::ranges::count(entries, verdict, &Entry::verdict));
}

Verdict CircuitComparison::overall() const {
    const Verdict ofOutputs = verdicts.overall();
    if (ofOutputs == Verdict::Different ||
        std::ranges::count(discrepancies, Verdict::Different, &Discrepancy::verdict) > 0)
        return Verdict::Different;
    return discrepancies.empty() ? ofOutputs : Verdict::Undecided;
}

} // namespace fraig
