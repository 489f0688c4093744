#pragma once

#include "core/import/verilog/Staging.h"
#include "core/import/verilog/VerilogTokens.h"

namespace fraig::netlist {

/// A position in a TokenList.
using TokenAt = std::uint32_t;

struct TokenSpan {
    TokenAt first = 0;
    TokenAt end = 0;

    [[nodiscard]] bool empty() const { return end <= first; }
    [[nodiscard]] bool holds(TokenAt at) const { return first <= at && at < end; }
};

/// The tokens of Verilog as Yosys's preprocessor leaves it, without directives, attributes and what `translate_off`
/// hides. It also collects changes to the text, which keep every line's number.
class TokenList {
public:
    /// The text must outlive this.
    TokenList(std::string_view text, const StagedNames& names);

    [[nodiscard]] TokenAt size() const { return static_cast<TokenAt>(m_entries.size() - 1); }
    [[nodiscard]] std::string_view whole() const { return m_text; }
    /// Any position is allowed: outside the list there are only end tokens.
    [[nodiscard]] const VerilogToken& operator[](TokenAt at) const { return entry(at).token; }
    [[nodiscard]] Place place(TokenAt at) const { return {entry(at).file, entry(at).token.line}; }
    /// The first that does not start before this point of the text.
    [[nodiscard]] TokenAt firstFrom(const char* point) const;
    /// Past the token, or past its whole group if it opens a bracket.
    [[nodiscard]] TokenAt after(TokenAt at) const { return at < size() ? m_entries[at].last + 1 : size(); }
    /// What the bracket at this position holds.
    [[nodiscard]] TokenSpan inside(TokenAt open) const { return {open + 1, after(open) - 1}; }
    /// The first of these words outside the span's brackets, or the span's end.
    [[nodiscard]] TokenAt find(TokenSpan span, std::initializer_list<std::string_view> words) const;
    /// The same from a position on. It also stops at a bracket that closes.
    [[nodiscard]] TokenAt findFrom(TokenAt first, std::initializer_list<std::string_view> words) const;
    /// The parts between the commas outside brackets.
    [[nodiscard]] std::vector<TokenSpan> items(TokenSpan span) const;
    /// On one line.
    [[nodiscard]] std::string text(TokenSpan span) const;

    /// A longer span's texts go around a shorter one's.
    void wrap(TokenSpan span, std::string before, std::string behind);
    void replace(TokenAt at, std::string text) { m_replacements[at] = std::move(text); }
    /// With the attributes before it.
    void remove(TokenSpan span) { m_removals[span.first] = span.end; }
    /// A part of the text, with the changes made.
    [[nodiscard]] std::string edited(std::string_view part) const;

private:
    struct Entry {
        VerilogToken token;
        std::uint32_t file = 0;
        /// Of its group.
        TokenAt last = 0;
        /// Of the attributes before it, or else of the token.
        const char* start = nullptr;
    };
    struct Insertion {
        std::uint32_t length = 0;
        std::string text;
    };

    [[nodiscard]] const Entry& entry(TokenAt at) const { return m_entries[std::min(at, size())]; }
    void matchBrackets();

    std::string_view m_text;
    std::vector<Entry> m_entries;
    std::map<TokenAt, std::vector<Insertion>> m_before;
    std::map<TokenAt, std::vector<Insertion>> m_behind;
    std::map<TokenAt, std::string> m_replacements;
    std::map<TokenAt, TokenAt> m_removals;
};

/// The marks that Yosys's preprocessor puts around each file.
inline constexpr std::string_view fileStartMark = "`file_push ";
inline constexpr std::string_view fileEndMark = "`file_pop";

} // namespace fraig::netlist
