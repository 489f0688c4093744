#include "core/history/Fate.h"

namespace fraig {

Fate fateOf(const History& history, Gate gate, std::size_t last) {
    Fate fate{{}, {}, Literal(gate)};
    for (std::size_t index = history.originOf(last); index <= last && fate.standIn; ++index) {
        const Step& step = history[index];
        if (!step.edits && step.circuit && step.circuit->exists(fate.standIn->gate()))
            continue;
        for (std::size_t position = 0; position < step.changes->size() && fate.standIn; ++position) {
            const Change& change = (*step.changes)[position];
            if (change.gate != fate.standIn->gate())
                continue;
            (change.removes() ? fate.events : fate.origins).push_back({index, step.rowOf(position), change});
            if (change.removes())
                fate.standIn =
                    change.isMerge() ? std::optional(change.replacement ^ fate.standIn->inverted()) : std::nullopt;
        }
    }
    return fate;
}

} // namespace fraig
