#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace fraig {

/// Netlist formats that CIRImport converts.
enum class ForeignFormat : std::uint8_t { Verilog, Blif, Bench };

[[nodiscard]] std::string_view formatName(ForeignFormat format);

/// What the start of a file looks like, going by its first statement.
[[nodiscard]] std::optional<ForeignFormat> guessFormat(std::string_view start);

/// Bytes to give guessFormat(): enough to get past a licence text.
inline constexpr std::size_t formatGuessBytes = 1U << 16U;

} // namespace fraig
