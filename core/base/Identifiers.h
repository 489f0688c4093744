#pragma once

#include <string>
#include <unordered_set>

namespace fraig {

/// Gives out names that are distinct within one module, and that its format can hold.
class Identifiers {
public:
    enum class Format : std::uint8_t { Verilog, Blif };

    explicit Identifiers(Format format) : m_format(format) {}

    /// As it is to be written. A name that is taken gets a number.
    [[nodiscard]] std::string take(std::string_view wanted);
    /// The same without taking it, for names in another scope.
    [[nodiscard]] std::string spelt(std::string_view name) const { return escaped(cleaned(name)); }

private:
    [[nodiscard]] std::string cleaned(std::string_view name) const;
    [[nodiscard]] std::string escaped(std::string name) const;

    Format m_format;
    std::unordered_set<std::string> m_taken;
};

} // namespace fraig
