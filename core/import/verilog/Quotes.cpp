#include "core/import/verilog/Quotes.h"

#include "core/base/Text.h"

namespace fraig::netlist {

Quotes::Quotes(const TokenList& tokens, const Outline& outline, const Sources& sources)
    : m_tokens(tokens), m_sources(sources) {
    for (TokenAt at = 0; at < tokens.size(); ++at) {
        if (at == 0 || tokens.place(at) != tokens.place(at - 1))
            m_firstOnLine.try_emplace(tokens.place(at), at);
    }
    for (const ModuleText& module : outline.modules) {
        for (const Procedure& procedure : module.procedures) {
            m_procedures.try_emplace(tokens.place(procedure.body.span.first), &procedure.body);
            procedure.body.forEach([&](const Statement& statement) { addDecisions(statement); });
        }
    }
}

void Quotes::addDecisions(const Statement& statement) {
    TokenAt keyword = statement.span.first;
    if (statement.kind == Statement::Kind::Case) {
        Decision decision{keyword, statement.head, {}, true};
        for (const Statement& arm : statement.parts)
            decision.arms.push_back(&arm);
        std::stable_partition(decision.arms.begin(), decision.arms.end(),
                              [](const Statement* arm) { return !arm->labels.empty(); });
        m_decisions.emplace(m_tokens.place(keyword), std::move(decision));
    }
    // The outline has a chain of else-ifs as one statement, and Yosys as one inside the other.
    const std::vector<Statement>& parts = statement.parts;
    for (std::size_t part = 0; statement.kind == Statement::Kind::If && part < parts.size(); ++part) {
        if (!m_tokens[keyword].is("if"))
            break;
        const TokenAt next = parts[part].span.end + 1;
        const bool endsInElse = part + 1 < parts.size() && !m_tokens[next].is("if");
        m_decisions.emplace(
            m_tokens.place(keyword),
            Decision{keyword, m_tokens.inside(keyword + 1), {&parts[part], endsInElse ? &parts[part + 1] : nullptr}});
        keyword = next;
    }
}

std::uint32_t Quotes::columnOf(TokenAt at) const {
    const std::string_view before(m_tokens.whole().data(), m_tokens[at].text.data());
    // A file on one enormous line would make this quadratic, and nobody reads such a line anyway.
    constexpr std::size_t longestLine = 2000;
    const std::string_view near = before.substr(before.size() - std::min(before.size(), longestLine));
    return static_cast<std::uint32_t>(near.size() - (near.rfind('\n') + 1) + 1);
}

std::uint32_t Quotes::writtenColumnOf(TokenAt at) const {
    const Place place = m_tokens.place(at);
    const auto [entry, isNew] = m_lines.try_emplace(place.file);
    std::vector<std::string_view>& lines = entry->second;
    if (const auto& text = m_sources.files()[place.file].text; isNew && text) {
        for (std::string_view rest = *text; !rest.empty();)
            lines.push_back(takeLine(rest));
    }
    if (!place || place.line > lines.size())
        return 0;
    const std::string_view line = lines[place.line - 1];
    const std::string_view word = m_tokens[at].text;
    const std::uint32_t column = columnOf(at);
    if (column <= line.size() && line.substr(column - 1).starts_with(word))
        return column;
    const std::size_t found = line.find(word);
    return found != std::string_view::npos && found == line.rfind(word) ? static_cast<std::uint32_t>(found + 1) : 0;
}

std::optional<TokenAt> Quotes::tokenOn(Place place, std::uint32_t column, bool byItsEnd) const {
    const auto first = m_firstOnLine.find(place);
    if (first == m_firstOnLine.end())
        return std::nullopt;
    const char* const start = m_tokens[first->second].text.data() - columnOf(first->second);
    for (TokenAt at = first->second; at < m_tokens.size() && m_tokens.place(at) == place; ++at) {
        const std::string_view word = m_tokens[at].text;
        const std::ptrdiff_t own = word.data() - start + (byItsEnd ? std::ssize(word) : 0);
        if (own >= column)
            return own == column ? std::optional(at) : std::nullopt;
    }
    return std::nullopt;
}

Quote Quotes::expressionAt(const SourceSpan& span) const {
    const std::optional<TokenAt> first = tokenOn(span.first, span.column, false);
    const std::optional<TokenAt> last = tokenOn({span.first.file, span.lastLine}, span.endColumn, true);
    TokenAt at = first.value_or(0);
    while (first && last && at <= *last && !m_tokens[at].isAmong({")", "]", "}", ";", ","}))
        at = m_tokens.after(at);
    if (!first || !last || at != *last + 1)
        return {{}, {span.first, span.lastLine}};
    return quote({*first, at});
}

Quote Quotes::quote(TokenSpan span) const {
    while (m_tokens[span.first].is("(") && m_tokens.after(span.first) == span.end)
        span = m_tokens.inside(span.first);
    if (span.empty())
        return {};
    constexpr TokenAt mostTokens = 120;
    const bool isCut = span.end - span.first > mostTokens;
    Quote found{std::string(trimmed(m_tokens.text({span.first, isCut ? span.first + mostTokens : span.end}))),
                {m_tokens.place(span.first), m_tokens.place(span.end - 1).line, writtenColumnOf(span.first),
                 writtenColumnOf(span.end - 1)}};
    found.text += isCut ? " …" : "";
    if (found.span.column == 0 || found.span.endColumn == 0)
        found.span.column = found.span.endColumn = 0;
    else
        found.span.endColumn += static_cast<std::uint32_t>(m_tokens[span.end - 1].text.size());
    return found;
}

std::vector<std::string> Quotes::labelsOf(const Statement& arm) const {
    std::vector<std::string> labels;
    for (const TokenSpan label : m_tokens.items(arm.labels))
        labels.push_back(quote(label).text);
    return labels;
}

const Quotes::Decision* Quotes::decisionAt(const SourceSpan& span) const {
    const Decision* nearest = nullptr;
    const auto distance = [&](const Decision& decision) {
        return std::abs(std::int64_t{columnOf(decision.keyword)} - span.column);
    };
    for (auto [entry, end] = m_decisions.equal_range(span.first); entry != end; ++entry) {
        if (nearest == nullptr || distance(entry->second) < distance(*nearest))
            nearest = &entry->second;
    }
    // Of several on a line whose columns have moved, any might be meant.
    return nearest != nullptr && (distance(*nearest) == 0 || m_decisions.count(span.first) == 1) ? nearest : nullptr;
}

const Statement* Quotes::procedureAt(const SourceSpan& span) const {
    const auto found = m_procedures.lower_bound(span.first);
    const bool isWithin =
        found != m_procedures.end() && found->first.file == span.first.file && found->first.line <= span.lastLine;
    return isWithin ? found->second : nullptr;
}

std::vector<const Statement*> Quotes::assignmentsTo(std::string_view name, const Statement& body) const {
    std::vector<const Statement*> found;
    for (TokenAt at = body.head.first; body.assigns() && at < body.head.end && found.empty(); ++at) {
        if (m_tokens[at].content() == name && (at == body.head.first || m_tokens[at - 1].isAmong({"{", ","})))
            found.push_back(&body);
    }
    for (const Statement& part : body.chooses() ? std::span<const Statement>() : body.parts)
        std::ranges::copy(assignmentsTo(name, part), std::back_inserter(found));
    return found;
}

} // namespace fraig::netlist
