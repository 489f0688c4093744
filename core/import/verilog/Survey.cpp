#include "core/import/verilog/Survey.h"

#include "core/base/Text.h"
#include "core/import/verilog/VerilogTokens.h"
#include "core/import/yosys/YosysJson.h"

#include <algorithm>

namespace fraig::netlist {

ModuleNames Survey::names() const {
    std::set<std::string_view> used;
    for (const Edge& edge : edges) {
        if (edge.parent != edge.child)
            used.insert(edge.child);
    }
    ModuleNames result;
    for (const std::string& module : modules)
        (used.contains(module) ? result.others : result.tops).push_back(module);
    return result;
}

const Survey::Edge* Survey::circle() const {
    std::multimap<std::string_view, const Edge*> from;
    for (const Edge& edge : edges) {
        if (!edge.hasParameters && std::ranges::binary_search(modules, edge.child))
            from.emplace(edge.parent, &edge);
    }
    for (const std::string& module : modules) {
        std::set<std::string_view> reached;
        for (std::vector<std::string_view> pending{module}; !pending.empty();) {
            const auto [first, end] = from.equal_range(pending.back());
            pending.pop_back();
            for (auto entry = first; entry != end; ++entry) {
                if (entry->second->child == module)
                    return entry->second;
                if (reached.insert(entry->second->child).second)
                    pending.push_back(entry->second->child);
            }
        }
    }
    return nullptr;
}

Survey parseSurvey(std::string_view listing, std::string_view dump, const StagedNames& names) {
    Survey survey;
    while (!listing.empty()) {
        if (const std::string_view line = takeLine(listing); line.starts_with("  "))
            survey.modules.emplace_back(trimmed(line));
    }
    std::ranges::sort(survey.modules);
    std::string_view parent;
    Place place;
    bool inCell = false;
    while (!dump.empty()) {
        const std::vector<std::string_view> words = blankSeparated(takeLine(dump));
        const std::string_view second = words.size() > 1 ? words[1].substr(1) : "";
        if (words.empty())
            continue;
        if (words[0] == "module")
            parent = second;
        else if (words[0] == "attribute" && second == "src" && words.size() > 2)
            place = narrowestSpan(words[2].substr(1), names).first;
        else if (words[0] == "cell")
            survey.edges.push_back({std::string(parent), std::string(second), place});
        else if (words[0] == "parameter" && inCell)
            survey.edges.back().hasParameters = true;
        inCell = words[0] == "cell" || (inCell && words[0] != "end");
    }
    return survey;
}

Survey surveyByLook(const Sources& sources, std::span<const std::uint32_t> files) {
    std::set<std::string_view> modules;
    std::set<std::pair<std::string_view, std::string_view>> mentions;
    for (const std::uint32_t file : files) {
        VerilogTokens tokens(sources.text(file));
        std::string_view parent;
        for (VerilogToken token = tokens.next(); token.kind != VerilogToken::Kind::End; token = tokens.next()) {
            if (token.is("module"))
                modules.insert(parent = tokens.next().content());
            else if (token.kind == VerilogToken::Kind::Name)
                mentions.emplace(parent, token.content());
        }
    }
    Survey survey{{modules.begin(), modules.end()}, {}};
    for (const auto& [parent, child] : mentions) {
        if (modules.contains(child))
            survey.edges.push_back({std::string(parent), std::string(child), {}, true});
    }
    return survey;
}

} // namespace fraig::netlist
