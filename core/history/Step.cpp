#include "core/history/Step.h"

namespace fraig {

void Step::take(PassResult result) {
    circuit = std::move(result.circuit);
    if (simulation.words && simulation.words->size() < circuit->size()) {
        auto words = std::make_shared<std::vector<std::uint64_t>>(*simulation.words);
        words->resize(circuit->size());
        const auto wordOf = [&](Literal fanin) { return (*words)[fanin.gate()] ^ fanin.mask(); };
        for (const Change& change : result.changes) {
            if (change.kind == Change::Kind::Added)
                (*words)[change.gate] = wordOf(change.fanins[0]) & wordOf(change.fanins[1]);
        }
        simulation.words = std::move(words);
    }
    changes = std::make_shared<std::vector<Change>>(std::move(result.changes));
    if (!result.edits.list.empty())
        edits = std::make_shared<Edits>(std::move(result.edits));
}

} // namespace fraig
