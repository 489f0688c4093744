#include "core/import/LibertyParser.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig::netlist {
namespace {

bool describesLogic(std::string_view group) {
    constexpr std::array<std::string_view, 12> groups = {"library", "cell",    "pin",        "pg_pin",
                                                         "bus",     "bundle",  "type",       "ff",
                                                         "latch",   "ff_bank", "latch_bank", "statetable"};
    return std::ranges::count(groups, group) > 0;
}

class LibertyParser {
public:
    LibertyParser(const Sources& sources, std::uint32_t file)
        : m_sources(sources), m_rest(sources.text(file)), m_place{file, 1} {}

    LibertyNode parse() {
        LibertyNode root;
        readChildren(root, 0);
        if (!m_rest.empty())
            fail("A \"}\" closes no group");
        return root;
    }

private:
    [[noreturn]] void fail(std::string_view message) const { throw m_sources.error(m_place, message); }

    void skip(std::size_t bytes) {
        m_place.line += static_cast<std::uint32_t>(std::ranges::count(m_rest.substr(0, bytes), '\n'));
        m_rest.remove_prefix(bytes);
    }

    /// The next byte that is no blank or comment, or 0.
    char peek() {
        while (!m_rest.empty()) {
            if (m_rest.starts_with("/*") || m_rest.starts_with("//")) {
                const std::string_view closer = m_rest[1] == '*' ? "*/" : "\n";
                const std::size_t end = m_rest.find(closer, 2);
                if (end == std::string_view::npos)
                    fail("A comment is never closed");
                skip(end + closer.size());
            } else if (m_rest[0] == '\n' || m_rest[0] == '\\' || blankLength(m_rest) > 0) {
                skip(std::max<std::size_t>(1, blankLength(m_rest)));
            } else {
                return m_rest[0];
            }
        }
        return '\0';
    }

    bool take(char symbol) {
        const bool found = peek() == symbol;
        skip(found ? 1 : 0);
        return found;
    }

    /// A string, or else the text up to one of the stops.
    std::string_view takeText(std::string_view stops) {
        const bool quoted = peek() == '"';
        std::size_t end = quoted ? m_rest.find('"', 1) : std::min(m_rest.find_first_of(stops), m_rest.size());
        while (quoted && end != std::string_view::npos && m_rest[end - 1] == '\\')
            end = m_rest.find('"', end + 1);
        if (end == std::string_view::npos)
            fail("A string is never closed");
        std::string_view text = quoted ? m_rest.substr(1, end - 1) : m_rest.substr(0, end);
        if (!quoted)
            text = text.substr(0, text.find("/*"));
        skip(text.size() + (quoted ? 2 : 0));
        return withoutBlanks(text);
    }

    void readChildren(LibertyNode& parent, std::size_t depth) {
        if (depth > limits::nesting)
            fail(fmt::format("Groups nest past the limit of {}", limits::nesting));
        while (peek() != '}' && !m_rest.empty()) {
            m_sources.progress().check();
            if (take(';'))
                continue;
            LibertyNode node;
            node.place = m_place;
            node.name = takeText(":(){};\n");
            if (take(':')) {
                node.values.push_back(takeText(";}\n"));
                // What follows a string before the end of the statement is arithmetic on it, which no logic has.
                skip(std::min(m_rest.size(), m_rest.find_first_of(";}\n/")));
            } else if (!readGroup(node, depth)) {
                continue;
            }
            parent.children.push_back(std::move(node));
        }
    }

    /// True if it is worth keeping.
    bool readGroup(LibertyNode& node, std::size_t depth) {
        if (!take('('))
            throw m_sources.error(node.place,
                                  fmt::format("\":\" or \"(\" is missing after \"{}\"", printable(node.name, 60)));
        while (!take(')')) {
            if (m_rest.empty() || m_rest[0] == '{' || m_rest[0] == ';')
                fail("A \")\" is missing");
            node.values.push_back(takeText(",){;\n"));
            take(',');
        }
        if (!take('{'))
            return node.name == "members" || node.name == "include_file";
        readChildren(node, depth + 1);
        if (!take('}'))
            throw m_sources.error(node.place,
                                  fmt::format("The group \"{}\" is never closed", printable(node.name, 60)));
        return describesLogic(node.name);
    }

    const Sources& m_sources;
    std::string_view m_rest;
    Place m_place;
};

} // namespace

const LibertyNode* LibertyNode::child(std::string_view childName) const {
    const auto found = std::ranges::find(children, childName, &LibertyNode::name);
    return found == children.end() ? nullptr : &*found;
}

std::string_view LibertyNode::valueOf(std::string_view childName) const {
    const LibertyNode* const found = child(childName);
    return found == nullptr || found->values.empty() ? std::string_view() : found->values[0];
}

LibertyNode parseLiberty(const Sources& sources, std::uint32_t file) {
    return LibertyParser(sources, file).parse();
}

} // namespace fraig::netlist
