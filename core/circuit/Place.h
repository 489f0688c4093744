#pragma once

#include <compare>
#include <cstdint>

namespace fraig {

/// A line of a source file.
struct Place {
    std::uint32_t file = 0;
    /// From 1; 0 if the place is not known.
    std::uint32_t line = 0;

    explicit operator bool() const { return line != 0; }
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 trips over the 0 in the generated comparison.
    auto operator<=>(const Place&) const = default;
};

/// A stretch of text in a source file.
struct SourceSpan {
    Place first;
    std::uint32_t lastLine = 0;
    /// In bytes from 1, on the first line. 0 if only the lines are known.
    std::uint32_t column = 0;
    /// Just past the text, on the last line.
    std::uint32_t endColumn = 0;

    bool operator==(const SourceSpan&) const = default;
};

} // namespace fraig
