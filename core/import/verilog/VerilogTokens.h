#pragma once

#include <cstdint>
#include <string_view>

namespace fraig::netlist {

struct VerilogToken {
    enum class Kind : std::uint8_t { End, Name, SystemName, Directive, String, Number, Symbol };

    Kind kind = Kind::End;
    /// As written, with any quotes, $, ` or \.
    std::string_view text;
    std::uint32_t line = 0;

    [[nodiscard]] bool is(std::string_view word) const { return text == word; }
    /// A name without its escape, or a string without its quotes.
    [[nodiscard]] std::string_view content() const;
};

/// Splits Verilog into words, without understanding it: that is Yosys's job. It never fails.
class VerilogTokens {
public:
    /// The text has LF endings.
    explicit VerilogTokens(std::string_view text) : m_rest(text) {}

    VerilogToken next();
    [[nodiscard]] VerilogToken peek() const { return VerilogTokens(*this).next(); }

private:
    void skipGap();
    [[nodiscard]] std::size_t stringLength() const;

    std::string_view m_rest;
    std::uint32_t m_line = 1;
};

} // namespace fraig::netlist
