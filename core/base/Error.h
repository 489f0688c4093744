#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>

namespace fraig {

/// The line of a file that an error is about, cut to a readable length and free of control characters.
struct Excerpt {
    std::uint64_t line = 0;
    std::string text;
};

/// A failure that the user can act on. what() is the whole fixed message, with its "Error: " or "[ERROR] " prefix.
class Error : public std::runtime_error {
public:
    explicit Error(const std::string& message, std::string hint = {}, std::optional<Excerpt> excerpt = {})
        : std::runtime_error(message), m_hint(std::move(hint)), m_excerpt(std::move(excerpt)) {}

    /// What to do about it; may be empty.
    [[nodiscard]] const std::string& hint() const { return m_hint; }
    [[nodiscard]] const std::optional<Excerpt>& excerpt() const { return m_excerpt; }

private:
    std::string m_hint;
    std::optional<Excerpt> m_excerpt;
};

} // namespace fraig
