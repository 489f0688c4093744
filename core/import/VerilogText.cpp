#include "core/import/VerilogText.h"

#include "core/base/Text.h"

#include <fmt/core.h>

namespace fraig::netlist {
namespace {

/// The text of each file that the outermost one includes, with its marks.
std::vector<std::string_view> includedParts(std::string_view text) {
    std::vector<std::string_view> parts;
    const char* start = nullptr;
    int depth = 0;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = takeLine(rest);
        if (const std::size_t mark = line.find(fileStartMark); mark != std::string_view::npos && ++depth == 2)
            start = line.data() + mark;
        else if (line.starts_with(fileEndMark) && depth-- == 2)
            parts.emplace_back(start, line.data());
    }
    return parts;
}

TokenSpan ownTextOf(const TokenList& tokens, std::span<const VerilogText::File> files) {
    TokenSpan span{tokens.size(), 0};
    for (const VerilogText::File& file : files) {
        if (!file.lends)
            span = {std::min(span.first, tokens.firstFrom(file.part.begin())), tokens.firstFrom(file.part.end())};
    }
    return span;
}

} // namespace

bool isIdentifier(std::string_view word) {
    return !word.empty() && std::ranges::all_of(word, [](char byte) {
        return isLetter(byte) || isDigit(byte) || byte == '_' || byte == '$';
    });
}

void refuseOption(std::string_view word, std::string hint) {
    throw Error(fmt::format("Error: Illegal option!! ({})", printable(word)), std::move(hint));
}

std::pair<std::string_view, std::optional<std::string_view>> nameAndValue(std::string_view word) {
    const std::size_t sign = word.find('=');
    if (!isIdentifier(word.substr(0, sign)) || std::ranges::any_of(word, isControl))
        refuseOption(word, "A name holds letters, digits, _ and $, and a value follows =.");
    return {word.substr(0, sign), sign == std::string_view::npos ? std::nullopt : std::optional(word.substr(sign + 1))};
}

VerilogText::Parsed::Parsed(std::string_view text, std::span<const File> files, const StagedNames& names,
                            const Sources& sources)
    : tokens(text, names), outline(outlineOf(tokens, sources)), graph(tokens, outline, ownTextOf(tokens, files)) {}

VerilogText::VerilogText(const Project& project, std::string_view top, const CellNames& cells, Sources& sources)
    : staging(sources, project.folders) {
    for (const std::string& define : project.defines) {
        const auto [name, value] = nameAndValue(define);
        defines += fmt::format("`define {} {}\n", name, value.value_or("1"));
    }
    staging.addText(std::string(definesName), defines);
    for (const std::vector<std::uint32_t>* const list : {&project.files, &project.models}) {
        for (const std::uint32_t file : *list)
            files.push_back({staging.add(file), plainSuffix(sources.files()[file].path).starts_with(".sv"),
                             list == &project.models});
    }
    do
        read(sources);
    while (addMissing(project, top, cells, sources));
}

void VerilogText::read(Sources& sources) {
    staging.finish();
    std::vector<std::string> copies = {std::string(definesName)};
    std::ranges::transform(files, std::back_inserter(copies), &File::copy);
    preprocessed = preprocess(copies, staging, sources);
    const std::vector<std::string_view> parts = includedParts(preprocessed.text);
    if (!preprocessed.failure && parts.size() != copies.size())
        preprocessed.failure = sources.error({}, "A condition such as `ifdef is never closed");
    if (preprocessed.failure && !preprocessed.hasSlang)
        throw Error(*preprocessed.failure);
    const std::string_view text =
        std::string_view(preprocessed.text).substr(0, preprocessed.failure ? 0 : std::string_view::npos);
    for (std::size_t index = 0; index < files.size(); ++index)
        files[index].part = preprocessed.failure ? text : parts[index + 1];
    parsed = std::make_unique<Parsed>(text, files, staging.names(), sources);
}

bool VerilogText::addMissing(const Project& project, std::string_view top, const CellNames& cells, Sources& sources) {
    const TokenList& tokens = parsed->tokens;
    std::set<std::string_view> packages;
    for (TokenAt at = 0; at < tokens.size(); ++at) {
        if (tokens[at].is("package"))
            packages.insert(tokens[at + 1].content());
    }
    // By name: where it is asked for, and whether it is a package.
    std::map<std::string_view, std::pair<Place, bool>> missing;
    for (const ModuleText* const module : parsed->graph.reachedFrom(parsed->graph.find(top) != nullptr ? top : "")) {
        for (const InstanceText& instance : module->instances) {
            if (const std::string_view name = tokens[instance.module].content();
                parsed->graph.find(name) == nullptr && !cells.contains(name))
                missing.try_emplace(name, tokens.place(instance.module), false);
        }
    }
    for (TokenAt at = 0; at < tokens.size(); ++at) {
        if (tokens[at + 1].is("::") && !packages.contains(tokens[at].content()))
            missing.try_emplace(tokens[at].content(), tokens.place(at), true);
    }

    const std::size_t before = files.size();
    for (const auto& [name, wanted] : missing) {
        const auto [place, isPackage] = wanted;
        std::vector<std::filesystem::path> folders = {sources.files()[place.file].path.parent_path()};
        folders.insert(folders.end(), project.folders.begin(), project.folders.end());
        for (const std::string_view suffix : {".v", ".sv"}) {
            const std::optional<std::filesystem::path> path = isIdentifier(name) && !found.contains(name)
                                                                  ? findFile(fmt::format("{}{}", name, suffix), folders)
                                                                  : std::nullopt;
            if (!path)
                continue;
            const std::uint32_t file = found[std::string(name)] = sources.load(*path, place);
            if (const std::string copy = staging.add(file); std::ranges::count(files, copy, &File::copy) == 0)
                files.insert(isPackage ? files.begin() : files.end(), {copy, suffix == ".sv", true});
        }
    }
    return files.size() > before;
}

} // namespace fraig::netlist
