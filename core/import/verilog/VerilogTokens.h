#pragma once

#include <algorithm>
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
    [[nodiscard]] bool isAmong(std::initializer_list<std::string_view> words) const {
        return std::ranges::find(words, text) != words.end();
    }
    [[nodiscard]] bool hasUnknownDigits() const {
        return kind == Kind::Number && text.find_first_of("xzXZ?") != std::string_view::npos;
    }
    /// and, not, bufif0 and the like.
    [[nodiscard]] bool isGate() const {
        return isAmong(
            {"and", "nand", "or", "nor", "xor", "xnor", "not", "buf", "bufif0", "bufif1", "notif0", "notif1"});
    }
    [[nodiscard]] bool isAboutTransistors() const {
        return isAmong({"nmos",    "pmos",    "cmos",   "rnmos",    "rpmos",   "rcmos",  "tran",   "rtran",
                        "tranif0", "tranif1", "pullup", "pulldown", "tri0",    "tri1",   "trireg", "weak0",
                        "weak1",   "pull0",   "pull1",  "strong0",  "strong1", "highz0", "highz1"});
    }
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
    [[nodiscard]] std::size_t wordLength(std::size_t from) const;
    [[nodiscard]] std::size_t numberLength() const;
    [[nodiscard]] std::size_t symbolLength() const;

    std::string_view m_rest;
    std::uint32_t m_line = 1;
};

} // namespace fraig::netlist
