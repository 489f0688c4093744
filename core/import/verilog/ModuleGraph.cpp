#include "core/import/verilog/ModuleGraph.h"

namespace fraig::netlist {

ModuleGraph::ModuleGraph(const TokenList& tokens, const Outline& outline, TokenSpan ownText)
    : m_tokens(tokens), m_outline(outline), m_ownText(ownText) {
    for (const bool lent : {false, true}) {
        for (const ModuleText& module : outline.modules) {
            if (isLent(module) == lent)
                m_byName.try_emplace(module.name, &module);
        }
    }
}

const ModuleText* ModuleGraph::find(std::string_view name) const {
    const auto found = m_byName.find(name);
    return found == m_byName.end() ? nullptr : found->second;
}

ModuleNames ModuleGraph::names() const {
    std::set<std::string_view> used;
    for (const ModuleText* const module : reachedFrom({})) {
        for (const InstanceText& instance : module->instances) {
            if (m_tokens[instance.module].content() != module->name)
                used.insert(m_tokens[instance.module].content());
        }
    }
    const auto hasLogic = [&](const ModuleText& module) {
        for (TokenAt at = module.headerEnd; at < module.span.end; ++at) {
            if (m_tokens[at].isGate() || m_tokens[at].isAmong({"assign", "=", "<="}))
                return true;
        }
        return !module.instances.empty() || !module.procedures.empty();
    };
    ModuleNames result;
    for (const std::string_view name : used) {
        if (find(name) == nullptr)
            result.missing.emplace_back(name);
    }
    for (const auto& [name, module] : std::map(m_byName.begin(), m_byName.end())) {
        if (module->kind == ModuleText::Kind::Module && !isLent(*module))
            (used.contains(name) || !hasLogic(*module) ? result.others : result.tops).emplace_back(name);
    }
    return result;
}

std::set<const ModuleText*> ModuleGraph::reachedFrom(std::string_view top) const {
    std::set<const ModuleText*> reached;
    std::vector<const ModuleText*> pending;
    const auto reach = [&](const ModuleText* module) {
        if (module != nullptr && reached.insert(module).second)
            pending.push_back(module);
    };
    reach(find(top));
    for (const ModuleText& module : m_outline.modules) {
        // A second definition of the design's own stays, so that Yosys refuses it.
        if (!isLent(module) &&
            (top.empty() ? module.kind != ModuleText::Kind::Primitive : find(module.name) != &module))
            reach(&module);
    }
    while (!pending.empty()) {
        const TokenSpan span = pending.back()->span;
        pending.pop_back();
        for (TokenAt at = span.first; at < span.end; ++at) {
            if (m_tokens[at].kind == VerilogToken::Kind::Name)
                reach(find(m_tokens[at].content()));
        }
    }
    return reached;
}

const InstanceText* ModuleGraph::findCircle() const {
    for (const ModuleText& module : m_outline.modules) {
        std::set<const ModuleText*> reached;
        for (std::vector pending{&module}; !pending.empty();) {
            const ModuleText& parent = *pending.back();
            pending.pop_back();
            for (const InstanceText& instance : parent.instances) {
                const ModuleText* const child =
                    instance.parameters.empty() ? find(m_tokens[instance.module].content()) : nullptr;
                if (child == &module)
                    return &instance;
                if (child != nullptr && reached.insert(child).second)
                    pending.push_back(child);
            }
        }
    }
    return nullptr;
}

} // namespace fraig::netlist
