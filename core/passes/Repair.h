#pragma once

#include "core/passes/PassResult.h"

namespace fraig {

/// Gives one AND other fanins, of which none may depend on it. Unlike any pass, this changes what gates compute.
[[nodiscard]] PassResult rewireGate(const CircuitPtr& circuit, Gate gate, const Fanins& fanins);

} // namespace fraig
