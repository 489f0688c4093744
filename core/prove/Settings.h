#pragma once

#include <cstdint>

namespace fraig {

/// Conflicts that the solver may spend on one pair. Any positive number is an effort; these have names.
enum class Effort : std::uint32_t { Low = 200, Medium = 20'000, High = 200'000, Super = 2'000'000 };

[[nodiscard]] constexpr std::uint32_t conflicts(Effort effort) {
    return static_cast<std::uint32_t>(effort);
}

struct Settings {
    Effort effort = Effort::Medium;
    std::uint64_t seed = 1;
    /// 0 uses every core. Results never depend on it.
    unsigned threads = 0;

    bool operator==(const Settings&) const = default;
};

} // namespace fraig
