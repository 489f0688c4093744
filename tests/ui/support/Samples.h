#pragma once

#include <string>
#include <string_view>

namespace fraig::ui::test {

/// Something for every pass, with gaps in the IDs and names that look like markup or a formula. Inputs are 2, 4 and 6;
/// outputs are 41, 42 and 43. Sweep removes 30, optimize merges 14 into 10, strash merges 12 into 10, and fraig merges
/// 20 into 16 and 24 into !16, which leaves 18 unused.
inline constexpr std::string_view mixedCircuit = "aag 40 3 0 3 9\n4\n8\n12\n32\n48\n44\n"
                                                 "20 4 8\n24 8 4\n28 20 1\n32 28 12\n36 8 12\n40 4 36\n44 24 13\n"
                                                 "48 41 33\n60 4 9\n"
                                                 "i0 a\ni1 b\ni2 Carry\no0 =SUM(\"x\")\no1 <b>y</b>\no2 z&%1\n";

/// One chain of ANDs that all equal the first: as deep as it is long, one FEC group, and one change for each gate.
[[nodiscard]] std::string chainCircuit(unsigned ands);

/// Gates that say whether a·b and b·a differ, bit by bit. They never do, but that is hard for a SAT solver.
[[nodiscard]] std::string commutedProducts(unsigned bits);

} // namespace fraig::ui::test
