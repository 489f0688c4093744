#pragma once

#include "core/import/Import.h"
#include "core/import/verilog/Outline.h"

#include <set>

namespace fraig::netlist {

/// Which Verilog module may instantiate which, before any parameter is applied.
class ModuleGraph {
public:
    /// The design's own modules start before `ownText.end` and not before its first. The rest only lend theirs.
    ModuleGraph(const TokenList& tokens, const Outline& outline, TokenSpan ownText);

    /// The design's own comes before a lent one. Null if there is none.
    [[nodiscard]] const ModuleText* find(std::string_view name) const;
    [[nodiscard]] bool isLent(const ModuleText& module) const { return !m_ownText.holds(module.span.first); }
    /// Of the design's own modules, each list sorted.
    [[nodiscard]] ModuleNames names() const;
    /// All that the top mentions, directly or not. Without a top, all of the design's own modules count as one.
    [[nodiscard]] std::set<const ModuleText*> reachedFrom(std::string_view top) const;
    /// An instance that leads back to its own module with no parameter on the way to end the recursion, or null.
    [[nodiscard]] const InstanceText* findCircle() const;

private:
    const TokenList& m_tokens;
    const Outline& m_outline;
    TokenSpan m_ownText;
    std::unordered_map<std::string_view, const ModuleText*> m_byName;
};

} // namespace fraig::netlist
