#include "core/import/verilog/Staging.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/import/verilog/VerilogTokens.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig::netlist {
namespace {

void appendWithPlainBlanks(std::string& text, std::string_view gap) {
    while (!gap.empty()) {
        const std::size_t blank = blankLength(gap);
        text += blank > 0 ? ' ' : gap[0];
        gap.remove_prefix(std::max<std::size_t>(1, blank));
    }
}

/// Up to the first line that does not end in a backslash.
std::string_view logicalLine(std::string_view text) {
    std::size_t end = text.find('\n');
    while (end != std::string_view::npos && end > 0 && text[end - 1] == '\\')
        end = text.find('\n', end + 1);
    return text.substr(0, end);
}

} // namespace

// Yosys runs some levels down, so that a name such as ../rom.hex still falls within the private folder.
Staging::Staging(Sources& sources, std::vector<std::filesystem::path> folders)
    : m_sources(sources), m_folders(std::move(folders)), m_folder(m_root / "1/2/3/4/5/6/7/8") {
    std::filesystem::create_directories(m_folder);
}

// A copy for each depth lets includes that go round in a circle end at the limit, and only if no guard stops them.
std::string Staging::stage(std::uint32_t file, std::size_t depth) {
    const auto [copy, isNew] = m_copies.try_emplace({file, depth}, fmt::format("{}{}.v", stagedPrefix, m_names.size()));
    if (isNew) {
        const std::string_view text = m_sources.text(file);
        if (const std::size_t zero = text.find('\0'); zero != std::string_view::npos)
            throw m_sources.error(
                {file, 1 + static_cast<std::uint32_t>(std::ranges::count(text.substr(0, zero), '\n'))},
                "This is not text: it holds a zero byte");
        m_names[copy->second] = file;
        writeScratchFile(m_folder / copy->second, rewritten(text, file, depth));
    }
    return copy->second;
}

void Staging::addText(const std::string& name, std::string_view text) {
    writeScratchFile(m_folder / name, rewritten(text, std::nullopt, 0));
}

std::string Staging::stageData(std::uint32_t file) {
    std::string name = fmt::format("{}{}.mem", stagedPrefix, m_names.size());
    std::string text;
    appendWithPlainBlanks(text, m_sources.text(file));
    writeScratchFile(m_folder / name, text);
    m_names[name] = file;
    return name;
}

std::optional<std::uint32_t> Staging::loadNamed(const Mention& mention) {
    std::vector<std::filesystem::path> folders = m_folders;
    if (mention.place)
        folders.insert(folders.begin(), m_sources.files()[mention.place.file].path.parent_path());
    const std::optional<std::filesystem::path> path = findFile(mention.name, folders);
    return path ? std::optional(m_sources.load(*path, mention.place)) : std::nullopt;
}

std::string Staging::rewritten(std::string_view text, std::optional<std::uint32_t> file, std::size_t depth) {
    using Kind = VerilogToken::Kind;
    std::string result;
    result.reserve(text.size());
    const char* copied = text.data();
    VerilogTokens tokens(text);
    std::array<VerilogToken, 2> before;
    for (VerilogToken token = tokens.next();; before = {token, before[0]}, token = tokens.next()) {
        appendWithPlainBlanks(result, {copied, token.text.data()});
        copied = token.text.data() + token.text.size();
        if (token.kind == Kind::End)
            return result;
        m_sources.progress().check();
        const Place place = file ? Place{*file, token.line} : Place();
        if (token.is("`define"))
            noteMacro(logicalLine(text.substr(static_cast<std::size_t>(copied - text.data()))), place);
        const bool isInclude = before[0].is("`include");
        const bool isArgument = before[1].kind == Kind::SystemName && before[0].is("(");
        const bool namesFile = isInclude || (isArgument && before[1].text.starts_with("$readmem"));
        m_namesFilesIndirectly = m_namesFilesIndirectly || (namesFile && token.kind != Kind::String);

        std::string replacement(token.text);
        if (token.kind == Kind::String) {
            const Mention mention{std::string(token.content()), place};
            if (const std::optional<std::uint32_t> named = namesFile ? loadNamed(mention) : std::nullopt) {
                replacement =
                    '"' +
                    (!isInclude                     ? stageData(*named)
                     : depth < limits::includeDepth ? stage(*named, depth + 1)
                                                    : fmt::format("{}{}_{}", tooDeepPrefix, place.file, place.line)) +
                    '"';
            } else if (namesFile || !isArgument) {
                (namesFile ? m_missing : m_strings).push_back(mention);
            }
        }
        result += replacement;
    }
}

void Staging::noteMacro(std::string_view definition, Place place) {
    VerilogTokens tokens(definition);
    const auto [entry, isNew] = m_macros.try_emplace(std::string(tokens.next().text), Macro{place, {}});
    Macro& macro = entry->second;
    macro.varies = macro.varies || (!isNew && macro.place != place);
    for (VerilogToken token = tokens.next(); token.kind != VerilogToken::Kind::End; token = tokens.next()) {
        macro.varies = macro.varies || token.text.starts_with("`if");
        if (token.kind == VerilogToken::Kind::Directive)
            macro.uses.emplace(token.text.substr(1));
    }
}

// Which string reaches `include or $readmemh cannot be told without elaborating, so each that names a file is put where
// Yosys will look for that name.
void Staging::copyMentioned(const Mention& mention) {
    const std::filesystem::path target = (m_folder / mention.name).lexically_normal();
    const std::optional<std::uint32_t> file = loadNamed(mention);
    if (!file || mention.name.starts_with(stagedPrefix))
        return;
    if (const auto [known, isNew] = m_names.try_emplace(mention.name, *file); !isNew) {
        if (known->second != *file)
            throw m_sources.error(mention.place,
                                  fmt::format("\"{}\" names two different files", printable(mention.name)),
                                  "Give one of them another name, or write it in the `include or $readmemh itself.");
        return;
    }
    if (!target.native().starts_with(m_root.path().lexically_normal().native() + '/'))
        return;
    std::filesystem::create_directories(target.parent_path());
    writeScratchFile(target, rewritten(m_sources.text(*file), file, 0));
}

void Staging::checkMacros() const {
    // What remains after taking away every macro that uses no remaining one is a circle, or leads into one.
    std::map<std::string_view, std::size_t> waiting;
    std::multimap<std::string_view, std::string_view> users;
    std::vector<std::string_view> settled;
    for (const auto& [name, macro] : m_macros) {
        for (const std::string& used : macro.uses) {
            if (!macro.varies && m_macros.contains(used)) {
                ++waiting[name];
                users.emplace(used, name);
            }
        }
        if (!waiting.contains(name))
            settled.push_back(name);
    }
    while (!settled.empty()) {
        const auto [first, end] = users.equal_range(settled.back());
        settled.pop_back();
        for (auto user = first; user != end; ++user) {
            if (--waiting[user->second] == 0 && waiting.erase(user->second) > 0)
                settled.push_back(user->second);
        }
    }
    if (!waiting.empty()) {
        const std::string name(waiting.begin()->first);
        throw m_sources.error(m_macros.at(name).place,
                              fmt::format("The macro `{} expands without end", printable(name)),
                              "It, or a macro that it uses, is defined by means of itself.");
    }
}

void Staging::finish() {
    // Copying a file may add its strings.
    for (std::size_t index = 0; m_namesFilesIndirectly && index < m_strings.size(); ++index)
        copyMentioned(Mention(m_strings[index]));
    checkMacros();
}

Place Staging::placeOfMissing(std::string_view message) const {
    const auto found = std::ranges::find_if(
        m_missing, [&](const Mention& mention) { return message.find('`' + mention.name) != std::string_view::npos; });
    return found == m_missing.end() ? Place() : found->place;
}

std::string Staging::translate(std::string_view message) const {
    std::string text;
    for (std::size_t start = 0; (start = message.find(stagedPrefix)) != std::string_view::npos;) {
        const std::size_t dot = std::min(message.find('.', start), message.size());
        const std::size_t end = std::min(message.size(), dot + (message.substr(dot).starts_with(".mem") ? 4 : 2));
        const auto known = m_names.find(message.substr(start, end - start));
        text += known == m_names.end() ? message.substr(0, end) : message.substr(0, start);
        if (known != m_names.end())
            text += m_sources.files()[known->second].name;
        message.remove_prefix(end);
    }
    return text.append(message);
}

} // namespace fraig::netlist
