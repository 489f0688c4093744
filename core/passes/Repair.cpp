#include "core/passes/Repair.h"

#include "core/passes/Rewiring.h"

namespace fraig {

PassResult rewireGate(const CircuitPtr& circuit, Gate gate, const Fanins& fanins) {
    PassResult result = Rewiring(circuit, {{gate, {}, Reason::Repaired, Change::Kind::Rewired, fanins}}).finish();
    result.edits.list = {{.end = 1}};
    return result;
}

} // namespace fraig
