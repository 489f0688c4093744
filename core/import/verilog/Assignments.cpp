#include "core/import/verilog/Assignments.h"

#include "core/import/verilog/VerilogTokens.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig::netlist {
namespace {

std::string targetKey(const VerilogToken& name, VerilogTokens following) {
    if (following.next().is("[")) {
        const VerilogToken index = following.next();
        if (index.kind == VerilogToken::Kind::Number && following.next().is("]"))
            return fmt::format("{}[{}]", name.content(), index.text);
    }
    return std::string(name.content());
}

} // namespace

Assignments::Lines Assignments::scan(std::string_view text) {
    Lines lines;
    std::vector<std::string> targets;
    int brackets = 0;
    int braces = 0;
    bool inValue = false;
    bool inGates = false;
    VerilogTokens tokens(text);
    for (VerilogToken token = tokens.next(), previous; token.kind != VerilogToken::Kind::End;
         previous = std::exchange(token, tokens.next())) {
        const bool isName = token.kind == VerilogToken::Kind::Name;
        brackets += (token.is("(") || token.is("[") ? 1 : 0) - (token.is(")") || token.is("]") ? 1 : 0);
        braces += (token.is("{") ? 1 : 0) - (token.is("}") ? 1 : 0);
        if (inGates && isName && brackets == 1 && previous.is("("))
            lines[targetKey(token, tokens)].push_back(token.line);
        if (brackets > 0)
            continue;
        brackets = 0;
        if (token.is(";") || (token.is(",") && braces <= 0)) {
            inValue = false;
            inGates = inGates && token.is(",");
            targets.clear();
        } else if (inValue) {
            continue;
        } else if (token.is("=") || token.is("<=")) {
            inValue = true;
            for (const std::string& target : targets)
                lines[target].push_back(token.line);
        } else if (isName) {
            inGates = inGates || token.isGate();
            if (braces <= 0)
                targets.clear();
            targets.push_back(targetKey(token, tokens));
        } else if (token.is("{") && braces == 1) {
            targets.clear();
        }
    }
    return lines;
}

std::span<const std::uint32_t> Assignments::linesOf(std::string_view name, std::int64_t index, Place first,
                                                    std::uint32_t lastLine) {
    const auto [file, isNew] = m_files.try_emplace(first.file);
    if (isNew)
        file->second = scan(m_sources.text(first.file));
    // Yosys names a wire of a generate block "block.wire", and a word of a memory "memory[3]".
    const std::string_view own = name.substr(name.rfind('.') + 1);
    for (const std::string& key : {fmt::format("{}[{}]", own, index), std::string(name), std::string(own),
                                   std::string(own.substr(0, own.find('[')))}) {
        const auto found = file->second.find(key);
        if (found == file->second.end())
            continue;
        const auto start = std::ranges::lower_bound(found->second, first.line);
        if (const auto end = std::upper_bound(start, found->second.end(), lastLine); start != end)
            return {start, end};
    }
    return {};
}

} // namespace fraig::netlist
