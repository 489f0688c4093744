#pragma once

#include "core/circuit/Circuit.h"

#include <QString>

namespace fraig::ui {

enum class GateSet : std::uint8_t { Ports, Inputs, Outputs, Floating, Unused };

/// The set's gates whose name holds the text, in any case, or whose ID starts with it. Linear.
[[nodiscard]] std::vector<Gate> listGates(const Circuit& circuit, GateSet set, const QString& filter);

/// At most `limit` gates, the best first: the gate with that ID even if it is gone, then names that equal, start with
/// or hold the text, then longer IDs. Linear.
[[nodiscard]] std::vector<Gate> findGates(const Circuit& circuit, const QString& text, std::size_t limit);

} // namespace fraig::ui
