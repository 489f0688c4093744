#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace fraig {

/// A function of four variables. Bit r is its value where variable v is bit v of r.
using Truth4 = std::uint16_t;
inline constexpr std::array<Truth4, 4> variables4 = {0xAAAA, 0xCCCC, 0xF0F0, 0xFF00};

[[nodiscard]] constexpr Truth4 invertedIf(Truth4 function, bool inverted) {
    return static_cast<Truth4>(inverted ? ~function : function);
}

/// Puts one function's variables, perhaps inverted, in place of another's.
struct Renaming {
    /// By variable: twice the one that takes its place, plus one if inverted.
    std::array<std::uint8_t, 4> sources = {};

    [[nodiscard]] constexpr Truth4 operator()(Truth4 function) const {
        std::array<Truth4, 16> parts{};
        for (unsigned row = 0; row < parts.size(); ++row)
            parts[row] = invertedIf(0, (function >> row & 1U) != 0);
        for (unsigned variable = 4; variable-- > 0;) {
            const Truth4 select = invertedIf(variables4[sources[variable] / 2], sources[variable] % 2 != 0);
            for (unsigned row = 0; row < 1U << variable; ++row)
                parts[row] = static_cast<Truth4>((parts[row] & ~select) | (parts[row + (1U << variable)] & select));
        }
        return parts[0];
    }
};

inline constexpr std::size_t renamingCount = std::size_t{24} * 16;

[[nodiscard]] constexpr std::array<Renaming, renamingCount> allRenamings() {
    std::array<Renaming, renamingCount> all{};
    std::array<std::uint8_t, 4> order = {0, 1, 2, 3};
    std::size_t index = 0;
    do {
        for (unsigned inversions = 0; inversions < 16; ++inversions, ++index) {
            for (unsigned variable = 0; variable < 4; ++variable)
                all[index].sources[variable] =
                    static_cast<std::uint8_t>(2 * order[variable] + (inversions >> variable & 1U));
        }
    } while (std::next_permutation(order.begin(), order.end()));
    return all;
}

} // namespace fraig
