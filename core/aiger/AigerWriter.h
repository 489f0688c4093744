#pragma once

#include "core/base/Progress.h"
#include "core/circuit/Circuit.h"

namespace fraig {

enum class AigerFormat : std::uint8_t { Ascii, Binary };

/// The ports, names and comment, and the ANDs of the DFS list in that order. ASCII keeps the IDs. The binary format
/// has no gaps and no undefined signals, so it renumbers the gates and writes an undefined one as 0.
[[nodiscard]] std::string formatAiger(const Circuit& circuit, AigerFormat format, Progress& progress);

/// The gate's fanin cone as a combinational circuit with the same IDs, and one output named after the gate.
[[nodiscard]] CircuitPtr extractCone(const Circuit& circuit, Gate root);

} // namespace fraig
