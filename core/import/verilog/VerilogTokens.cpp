#include "core/import/verilog/VerilogTokens.h"

#include "core/base/Text.h"

#include <algorithm>

namespace fraig::netlist {

std::string_view VerilogToken::content() const {
    if (kind == Kind::String)
        return text.substr(1, text.size() - (text.size() > 1 && text.ends_with('"') ? 2 : 1));
    return text.substr(text.starts_with('\\') ? 1 : 0);
}

void VerilogTokens::skipGap() {
    while (!m_rest.empty()) {
        std::size_t size = m_rest[0] == '\n' ? 1 : blankLength(m_rest);
        if (m_rest.starts_with("//"))
            size = std::min(m_rest.size(), m_rest.find('\n'));
        else if (m_rest.starts_with("/*"))
            size = std::min(m_rest.size() - 2, m_rest.find("*/", 2)) + 2;
        if (size == 0)
            return;
        m_line += static_cast<std::uint32_t>(std::ranges::count(m_rest.substr(0, size), '\n'));
        m_rest.remove_prefix(size);
    }
}

std::size_t VerilogTokens::stringLength() const {
    std::size_t size = 1;
    for (bool escaped = false; size < m_rest.size() && m_rest[size] != '\n'; ++size) {
        if (m_rest[size] == '"' && !escaped)
            return size + 1;
        escaped = !escaped && m_rest[size] == '\\';
    }
    return size;
}

std::size_t VerilogTokens::wordLength(std::size_t from) const {
    const auto continues = [&](std::size_t at) {
        if (m_rest[0] == '\\')
            return m_rest[at] != '\n' && blankLength(m_rest.substr(at)) == 0;
        return isLetter(m_rest[at]) || isDigit(m_rest[at]) || m_rest[at] == '_' || m_rest[at] == '$';
    };
    while (from < m_rest.size() && continues(from))
        ++from;
    return from;
}

// A size, a base and digits are one token, with any spaces between them.
std::size_t VerilogTokens::numberLength() const {
    const auto skipping = [&](std::string_view bytes, std::size_t from) {
        return std::min(m_rest.size(), m_rest.find_first_not_of(bytes, from));
    };
    const std::size_t sizeEnd = m_rest[0] == '\'' ? 0 : wordLength(1);
    const std::size_t quote = skipping(" \t", sizeEnd);
    if (!m_rest.substr(quote).starts_with('\''))
        return sizeEnd;
    const std::size_t base = skipping("sS", quote + 1);
    if (skipping("bodhBODH", base) == base)
        return sizeEnd > 0 ? sizeEnd : wordLength(1);
    return skipping("0123456789abcdefABCDEFxzXZ?_", skipping(" \t", base + 1));
}

std::size_t VerilogTokens::symbolLength() const {
    if (m_rest.size() < 2 || std::string_view("<>=:+-&|*").find(m_rest[1]) == std::string_view::npos)
        return 1;
    for (const std::string_view symbol :
         {"<<<=", ">>>=", "<<<", ">>>", "<<=", ">>=", "===", "!==", "<<", ">>", "<=", ">=", "==", "!=",
          "+:",   "-:",   "::",  "++",  "--",  "+=",  "-=",  "&=",  "|=", "^=", "*=", "&&", "||", "**"}) {
        if (m_rest.starts_with(symbol))
            return symbol.size();
    }
    return 1;
}

VerilogToken VerilogTokens::next() {
    using Kind = VerilogToken::Kind;
    skipGap();
    if (m_rest.empty())
        return {Kind::End, m_rest, m_line};
    const char first = m_rest[0];
    const Kind kind = first == '"'                                       ? Kind::String
                      : first == '$'                                     ? Kind::SystemName
                      : first == '`'                                     ? Kind::Directive
                      : isDigit(first) || first == '\''                  ? Kind::Number
                      : isLetter(first) || first == '_' || first == '\\' ? Kind::Name
                                                                         : Kind::Symbol;
    const std::size_t size = kind == Kind::String   ? stringLength()
                             : kind == Kind::Number ? numberLength()
                             : kind == Kind::Symbol ? symbolLength()
                                                    : wordLength(1);
    const VerilogToken token{kind, m_rest.substr(0, size), m_line};
    m_rest.remove_prefix(size);
    return token;
}

} // namespace fraig::netlist
