#include "core/commands/Completion.h"

#include "core/base/Text.h"
#include "core/commands/CommandTable.h"

#include <algorithm>
#include <map>
#include <set>

namespace fraig {
namespace {

/// The options and placeholders in a command's usage.
std::vector<std::string_view> termsOf(std::string_view usage) {
    std::vector<std::string_view> terms;
    while (!usage.empty()) {
        const auto length = static_cast<std::size_t>(
            std::ranges::find_if_not(usage, [](char byte) { return isLetter(byte) || byte == '-'; }) - usage.begin());
        if (length > 0)
            terms.push_back(usage.substr(0, length));
        usage.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return terms;
}

bool namesPath(std::string_view term) {
    return term == "file" || term == "folder" || term == "patterns" || term == "log";
}

/// Whether a path may come after the word `previous`.
bool expectsPath(const std::vector<std::string_view>& terms, std::string_view previous) {
    for (std::size_t index = 0; index + 1 < terms.size(); ++index) {
        if (terms[index].starts_with('-') && spells(previous, terms[index]) && !terms[index + 1].starts_with('-'))
            return namesPath(terms[index + 1]);
    }
    return !terms.empty() && namesPath(terms[0]);
}

std::vector<std::string> pathsStartingWith(const std::string& typed) {
    const std::string folder = typed.substr(0, typed.rfind('/') + 1);
    const std::string start = typed.substr(folder.size());
    std::vector<std::string> paths;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder.empty() ? "." : expandPath(folder), error), end;
         !error && entry != end; entry.increment(error)) {
        const std::string name = entry->path().filename();
        std::error_code ignored;
        if (name.starts_with(start) && (!start.empty() || !name.starts_with('.')))
            paths.push_back(folder + name + (entry->is_directory(ignored) ? "/" : ""));
    }
    return paths;
}

/// Commands and options that may stand after the given words. Null if a path should.
std::optional<std::vector<std::string_view>> keywordsAfter(std::span<const Word> words, const Word& typed) {
    const Command* const command = words.empty() ? nullptr : findCommand(words[0].text);
    std::vector<std::string_view> keywords;
    if (words.empty() || (command != nullptr && command->name == "HELp")) {
        std::ranges::transform(commandTable(), std::back_inserter(keywords), &Command::name);
    } else if (command != nullptr) {
        keywords = termsOf(command->arguments);
        if ((typed.quoted || !typed.text.starts_with('-')) && expectsPath(keywords, words.back().text))
            return std::nullopt;
        std::erase_if(keywords, [](std::string_view term) {
            return !term.starts_with('-') && term != "seed" && term != "threads";
        });
    }
    return keywords;
}

bool takesSignals(std::span<const Word> words) {
    const Command* const command = words.empty() ? nullptr : findCommand(words[0].text);
    return command != nullptr && std::ranges::any_of(termsOf(command->arguments), [](std::string_view term) {
               return term == "id" || term == "signal";
           });
}

/// Signals, and instances with a dot after them, one level at a time.
std::vector<std::string> namesStartingWith(const Design& design, std::string_view typed) {
    const auto inner = [&](std::string_view path) { return typed.substr(path.empty() ? 0 : path.size() + 1); };
    std::map<std::uint32_t, std::string> open = {{0, ""}};
    std::set<std::string> names;
    for (std::uint32_t index = 1; index < design.instances.size(); ++index) {
        const Instance& instance = design.instances[index];
        const auto parent = open.find(instance.parent);
        if (parent == open.end() || instance.isCell)
            continue;
        if (inner(parent->second).starts_with(instance.name + '.'))
            open[index] = design.path(index);
        else if (instance.name.starts_with(inner(parent->second)))
            names.insert(design.path(index) + '.');
    }
    for (std::uint32_t index = 0; index < design.signalList.size(); ++index) {
        const auto scope = open.find(design.signalList[index].instance);
        if (scope != open.end() && design.signalList[index].name.starts_with(inner(scope->second)))
            names.insert(design.name(design.whole(index)));
    }
    return {names.begin(), names.end()};
}

std::string sharedStart(const std::vector<std::string>& texts) {
    std::string shared = texts.front();
    shared.erase(std::ranges::mismatch(shared, texts.back()).in1, shared.end());
    while (!shared.empty() && shared.size() < texts.front().size() && continuesCharacter(texts.front()[shared.size()]))
        shared.pop_back();
    return shared;
}

} // namespace

Completion complete(std::string_view beforeCursor, const Circuit* circuit) {
    // One more letter either continues the last word or starts a new one, and shows which it is.
    std::vector<Word> words = splitWords(std::string(beforeCursor) + '\x01');
    if (words.empty() || !words.back().text.ends_with('\x01'))
        return {beforeCursor.size(), {}, {}};
    Word typed = std::move(words.back());
    words.pop_back();
    typed.text.pop_back();

    Completion completion{typed.start, {}, std::string(beforeCursor.substr(typed.start))};
    std::vector<std::string>& candidates = completion.candidates;
    const std::optional<std::vector<std::string_view>> keywords = keywordsAfter(words, typed);
    const bool isName =
        keywords && circuit != nullptr && !typed.text.empty() && !typed.text.starts_with('-') && takesSignals(words);
    if (isName) {
        candidates = namesStartingWith(circuit->design(), typed.text);
    } else if (keywords) {
        for (const std::string_view keyword : *keywords) {
            if (lowerCase(keyword).starts_with(lowerCase(typed.text)))
                candidates.emplace_back(keyword);
        }
    } else {
        candidates = pathsStartingWith(typed.text);
    }
    if (candidates.empty())
        return completion;

    std::ranges::sort(candidates);
    const std::string shared = sharedStart(candidates);
    const bool finished = candidates.size() == 1 && !shared.ends_with('/') && !isName;
    if (finished || shared.size() > typed.text.size()) {
        completion.replacement = keywords && !isName ? shared : quoteWord(shared);
        // An unfinished path keeps its quote open, for the rest to be typed.
        if (!finished && completion.replacement != shared)
            completion.replacement.pop_back();
        if (finished)
            completion.replacement += ' ';
    }
    if (!keywords || isName)
        std::ranges::transform(candidates, candidates.begin(), quoteWord);
    return completion;
}

} // namespace fraig
