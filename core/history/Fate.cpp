#include "core/history/Fate.h"

#include <algorithm>

namespace fraig {

Fate fateOf(const History& history, Gate gate, std::size_t last) {
    Fate fate{{}, Literal(gate)};
    for (std::size_t index = history.originOf(last); index <= last && fate.standIn; ++index) {
        const Step& step = history[index];
        const Gate subject = fate.standIn->gate();
        if (step.circuit && step.circuit->exists(subject))
            continue;
        const auto change = std::ranges::find(*step.changes, subject, &Change::gate);
        if (change == step.changes->end())
            continue;
        fate.events.push_back({index, *change});
        fate.standIn = change->isMerge() ? std::optional(change->replacement ^ fate.standIn->inverted()) : std::nullopt;
    }
    return fate;
}

} // namespace fraig
