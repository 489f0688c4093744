#pragma once

#include "core/formulas/Stock.h"

namespace fraig::formulas {

/// Something fits any handful of rows, so an arm of a ?: needs a few, and a fair share of those that are left.
[[nodiscard]] inline bool isWorthAnArm(std::size_t count, const Rows& left) {
    constexpr std::size_t fewestRows = 8;
    constexpr std::size_t smallestShare = 24;
    return count >= std::max(fewestRows, left.list.size() / smallestShare);
}

/// Conditions beyond the stock's that may keep a guess to those of the rows in which it is right.
[[nodiscard]] std::vector<Condition> guardsFor(const Table& table, const Stock& stock, const Term& guess,
                                               const Rows& rows);

} // namespace fraig::formulas
