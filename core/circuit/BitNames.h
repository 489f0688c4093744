#pragma once

#include "core/circuit/Design.h"

// Formats without buses spell a bit's index into its name. These functions read it back.
namespace fraig {

struct IndexedName {
    std::string_view base;
    std::int32_t index = 0;
};

/// A whole number, which may be negative.
[[nodiscard]] std::optional<std::int32_t> parseIndex(std::string_view text);

/// Splits a[3], a_3_, a<3> or a(3).
[[nodiscard]] std::optional<IndexedName> splitIndex(std::string_view name);

/// The name with each index at its end in square brackets.
[[nodiscard]] std::string canonicalName(std::string_view name);

/// A customary name for power or ground, such as VDD, VPWR, vssd1 or VNB.
[[nodiscard]] bool isSupplyName(std::string_view name);

/// A customary name for a clock, such as clk, CK or sys_clock.
[[nodiscard]] bool isClockName(std::string_view name);
/// The same for a reset, such as rst_n, resetn or i_arst.
[[nodiscard]] bool isResetName(std::string_view name);

/// Joins the single bits a[0], a[1], ... of an instance into the word a, if their indexes have no gap and the name
/// cannot be mistaken for another signal's.
void formWords(Design& design);

/// The design of a circuit that has names for its ports only.
[[nodiscard]] Design designFromPorts(const Circuit& circuit);

} // namespace fraig
