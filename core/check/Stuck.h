#pragma once

#include "core/check/Verdicts.h"
#include "core/prove/Answer.h"

namespace fraig {

/// The first of the failures that one of the open outputs depends on. The network is as the sweep left it.
[[nodiscard]] std::optional<Stuck> findStuck(const Circuit& miter, const CircuitNetwork& view,
                                             std::span<const NodePair> failures, std::span<const Literal> openOutputs);

/// Whether the circuit's one output can be 1. The first variables are its inputs, in order.
[[nodiscard]] std::string questionAsDimacs(const Circuit& question);

} // namespace fraig
