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
    const auto continues = [&](std::size_t at) {
        const char byte = m_rest[at];
        if (first == '\\')
            return byte != '\n' && blankLength(m_rest.substr(at)) == 0;
        if (kind == Kind::Symbol)
            return byte == '=' && std::string_view("<>=!").find(first) != std::string_view::npos;
        return isLetter(byte) || isDigit(byte) || byte == '_' || byte == '$';
    };
    std::size_t size = kind == Kind::String ? stringLength() : 1;
    while (kind != Kind::String && size < m_rest.size() && continues(size))
        ++size;
    const VerilogToken token{kind, m_rest.substr(0, size), m_line};
    m_rest.remove_prefix(size);
    return token;
}

} // namespace fraig::netlist
