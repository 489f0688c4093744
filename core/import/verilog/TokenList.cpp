#include "core/import/verilog/TokenList.h"

#include "core/base/Text.h"

namespace fraig::netlist {
namespace {

/// Whether the text is hidden after the comments in this gap.
bool hidesAfter(std::string_view gap, bool hidden) {
    constexpr std::string_view word = "translate_o";
    for (std::size_t at = 0; (at = gap.find(word, at)) != std::string_view::npos; at += word.size()) {
        const std::size_t opening = gap.rfind("/*", at);
        const std::string_view tool =
            opening == std::string_view::npos ? "" : trimmed(gap.substr(opening + 2, at - opening - 2));
        if (tool == "synopsys" || tool == "synthesis")
            hidden = gap.substr(at + word.size()).starts_with("ff");
    }
    return hidden;
}

/// Only the line endings and the marks of files.
void appendBlanked(std::string& text, std::string_view part) {
    while (!part.empty()) {
        const bool ends = part.find('\n') != std::string_view::npos;
        const std::string_view line = takeLine(part);
        text += line.substr(std::min({line.size(), line.find(fileStartMark), line.find(fileEndMark)}));
        text += ends ? "\n" : "";
    }
}

} // namespace

TokenList::TokenList(std::string_view text, const StagedNames& names) : m_text(text) {
    struct OpenFile {
        std::optional<std::uint32_t> file;
        /// A token's line in the text, less this, is its line in the file.
        std::uint32_t offset = 0;
        std::uint32_t markLine = 0;
    };
    std::vector<OpenFile> files(1);
    VerilogTokens tokens(text);
    const char* gapStart = text.data();
    const char* attributeStart = nullptr;
    bool hidden = false;
    for (VerilogToken token = tokens.next(); token.kind != VerilogToken::Kind::End; token = tokens.next()) {
        hidden = hidesAfter({std::exchange(gapStart, token.text.end()), token.text.data()}, hidden);
        if (token.is(trimmed(fileStartMark))) {
            const auto found = names.find(tokens.next().content());
            files.push_back(
                {found == names.end() ? std::nullopt : std::optional(found->second), token.line, token.line});
        } else if (token.is(fileEndMark) && files.size() > 1) {
            const std::uint32_t skipped = token.line + 1 - files.back().markLine;
            files.pop_back();
            files.back().offset += skipped;
        } else if (token.is("`default_nettype")) {
            tokens.next();
        } else if (hidden || token.kind == VerilogToken::Kind::Directive) {
            continue;
        } else if (token.is("(") && text.substr(token.text.end() - text.data()).starts_with('*') &&
                   (m_entries.empty() || !m_entries.back().token.is("@"))) {
            attributeStart = attributeStart != nullptr ? attributeStart : token.text.data();
            while (token.kind != VerilogToken::Kind::End && !(token.is("*") && tokens.peek().is(")")))
                token = tokens.next();
            gapStart = tokens.next().text.end();
        } else {
            token.line = files.back().file ? token.line - files.back().offset : 0;
            m_entries.push_back(
                {token, files.back().file.value_or(0), static_cast<TokenAt>(m_entries.size()),
                 attributeStart != nullptr ? std::exchange(attributeStart, nullptr) : token.text.data()});
        }
    }
    m_entries.push_back({{VerilogToken::Kind::End, text.substr(text.size()), 0}, 0, 0, text.data() + text.size()});
    matchBrackets();
}

void TokenList::matchBrackets() {
    std::vector<TokenAt> open;
    for (TokenAt at = 0; at < size(); ++at) {
        if ((*this)[at].isAmong({"(", "[", "{"})) {
            open.push_back(at);
        } else if ((*this)[at].isAmong({")", "]", "}"}) && !open.empty()) {
            m_entries[open.back()].last = at;
            open.pop_back();
        }
    }
}

TokenAt TokenList::firstFrom(const char* point) const {
    return static_cast<TokenAt>(std::ranges::lower_bound(m_entries, point, {}, &Entry::start) - m_entries.begin());
}

TokenAt TokenList::find(TokenSpan span, std::initializer_list<std::string_view> words) const {
    TokenAt at = span.first;
    while (at < std::min(span.end, size()) && !(*this)[at].isAmong(words))
        at = after(at);
    return std::min(at, span.end);
}

TokenAt TokenList::findFrom(TokenAt first, std::initializer_list<std::string_view> words) const {
    while (first < size() && !(*this)[first].isAmong(words) && !(*this)[first].isAmong({")", "]", "}", "endmodule"}))
        first = after(first);
    return std::min(first, size());
}

std::vector<TokenSpan> TokenList::items(TokenSpan span) const {
    std::vector<TokenSpan> parts;
    for (; !span.empty() && span.first < size(); span.first = parts.back().end + 1)
        parts.push_back({span.first, find(span, {","})});
    return parts;
}

std::string TokenList::text(TokenSpan span) const {
    std::string joined;
    for (TokenAt at = span.first; at < span.end; ++at)
        joined.append((*this)[at].text)
            .append(at + 1 < span.end && (*this)[at].text.end() == (*this)[at + 1].text.begin() ? "" : " ");
    return joined;
}

void TokenList::wrap(TokenSpan span, std::string before, std::string behind) {
    if (span.empty())
        return;
    const std::uint32_t length = span.end - span.first;
    std::vector<Insertion>& befores = m_before[span.first];
    befores.insert(std::ranges::find_if(befores, [&](const Insertion& other) { return other.length <= length; }),
                   {length, std::move(before)});
    std::vector<Insertion>& behinds = m_behind[span.end - 1];
    behinds.insert(std::ranges::find_if(behinds, [&](const Insertion& other) { return other.length > length; }),
                   {length, std::move(behind)});
}

std::string TokenList::edited(std::string_view part) const {
    std::string text;
    const char* copied = part.data();
    const auto insert = [&](const std::map<TokenAt, std::vector<Insertion>>& insertions, TokenAt at) {
        if (const auto found = insertions.find(at); found != insertions.end()) {
            // The space ends an escaped name, and keeps two symbols from becoming one.
            for (const Insertion& insertion : found->second)
                text += ' ' + insertion.text + ' ';
        }
    };
    for (TokenAt at = firstFrom(part.data()); at < size() && entry(at).start < part.end(); ++at) {
        if (const auto removal = m_removals.find(at); removal != m_removals.end()) {
            text.append(copied, entry(at).start);
            copied = std::min((*this)[removal->second - 1].text.end(), part.end());
            appendBlanked(text, {entry(at).start, copied});
            at = removal->second - 1;
            continue;
        }
        const std::string_view token = (*this)[at].text;
        text.append(std::exchange(copied, token.end()), token.data());
        insert(m_before, at);
        const auto replacement = m_replacements.find(at);
        text += replacement == m_replacements.end() ? token : replacement->second;
        insert(m_behind, at);
    }
    return text.append(std::min(copied, part.end()), part.end());
}

} // namespace fraig::netlist
