#include "core/import/Verilog.h"

#include "core/base/Text.h"
#include "core/import/yosys/MappedModules.h"
#include "core/netlist/Netlist.h"

#include <fmt/format.h>

#include <algorithm>

namespace fraig::netlist {
namespace {

constexpr std::string_view wrapperName = "fraig_wrapper";

bool isParameterValue(std::string_view value) {
    const bool isString = value.size() > 1 && value[0] == '"' && value.find_first_of("\"\\", 1) == value.size() - 1 &&
                          value.back() == '"';
    const bool isNumber = !value.empty() && !isLetter(value[0]) && std::ranges::all_of(value, [](char byte) {
        return isLetter(byte) || isDigit(byte) || std::string_view("_'.-").find(byte) != std::string_view::npos;
    });
    return isString || isNumber;
}

/// Yosys can expand an array of instances only if it knows the module. Otherwise the bounds become parameters.
void passArraysOn(TokenList& tokens, const ModuleText& module, const ModuleGraph& graph) {
    for (const InstanceText& instance : module.instances) {
        if (graph.find(tokens[instance.module].content()) != nullptr || !instance.parameters.empty())
            continue;
        if (tokens[instance.name - 1].is(","))
            tokens.replace(instance.name - 1, fmt::format("; {} ", tokens[instance.module].text));
        if (!tokens[instance.name + 1].is("["))
            continue;
        const TokenSpan range = tokens.inside(instance.name + 1);
        const TokenAt colon = tokens.find(range, {":"});
        const bool isCount = colon == range.end;
        tokens.wrap({instance.name, instance.name + 1},
                    fmt::format("#(.{}({}), .{}({}))", arrayBounds[0],
                                isCount ? "0" : tokens.text({range.first, colon}), arrayBounds[1],
                                isCount ? tokens.text(range) + "- 1" : tokens.text({colon + 1, range.end})),
                    "");
        tokens.remove({instance.name + 1, range.end + 1});
    }
}

/// A library's module counts as a cell if it looks like one: single pins, and at most one register. Returns how many
/// registers it holds, or more than one if it is no cell.
std::size_t markCells(Module& module, std::span<Module> modules,
                      const std::unordered_map<std::string_view, std::size_t>& byKey,
                      const std::function<bool(const Module&)>& isModel,
                      std::unordered_map<const Module*, std::size_t>& known) {
    constexpr std::size_t tooMany = 2;
    if (const auto [entry, isNew] = known.try_emplace(&module, tooMany); !isNew)
        return entry->second;
    const bool hasWords =
        std::ranges::any_of(module.ports, [&](ModulePort port) { return module.wires[port.wire].range.width > 1; });
    std::size_t registers = hasWords || module.isBlackBox || !isModel(module) ? tooMany : module.logic.registers.size();
    for (const Use& use : registers < tooMany ? std::span(module.uses) : std::span<Use>()) {
        const auto inner = byKey.find(use.module);
        registers += inner == byKey.end() ? tooMany : markCells(modules[inner->second], modules, byKey, isModel, known);
    }
    module.isCell = registers < tooMany || (module.isBlackBox && isModel(module));
    return known[&module] = std::min(registers, tooMany);
}

} // namespace

VerilogReader::VerilogReader(const Project& project, const ImportRequest& request, const CellNames& cells,
                             Sources& sources)
    : m_text(project, request.top, cells, sources), m_parsed(*m_text.parsed), m_names(m_parsed.graph.names()) {
    settleTop(request, sources);
    settleParameters(request, sources);
    m_reached = m_parsed.graph.reachedFrom(m_topWasGiven ? m_top : "");
    refuseSwitchLevel(sources);
    m_canUseSlang = m_text.preprocessed.hasSlang && std::ranges::none_of(m_reached, [&](const ModuleText* module) {
                        return std::ranges::any_of(module->instances, [&](const InstanceText& instance) {
                            return cells.contains(m_parsed.tokens[instance.module].content());
                        });
                    });
}

std::vector<std::string> VerilogReader::choices() const {
    // A top that is the only candidate anyway changes nothing.
    const bool isOnly = m_names.tops.size() == 1 && (m_top.empty() || m_top == m_names.tops.front());
    std::vector<std::string> all = {std::to_string(version()), m_canUseSlang ? "slang" : "",
                                    isOnly ? "" : m_top,       isOnly || m_topWasGiven ? "" : "guessed",
                                    m_text.preprocessed.text,  m_text.defines};
    for (const VerilogText::File& file : m_text.files)
        all.emplace_back(file.lends ? "lends" : "own");
    for (const auto& [name, value] : m_parameters)
        all.push_back(fmt::format("{}={}", name, value));
    return all;
}

void VerilogReader::settleTop(const ImportRequest& request, Sources& sources) {
    if (!request.top.empty() && !isIdentifier(request.top))
        refuseOption(request.top, "A module's name holds letters, digits, _ and $.");
    m_topWasGiven =
        !request.top.empty() && (m_text.preprocessed.failure || m_parsed.graph.find(request.top) != nullptr);
    if (m_topWasGiven) {
        m_top = request.top;
        return;
    }
    std::vector<std::string> all = m_names.tops;
    all.insert(all.end(), m_names.others.begin(), m_names.others.end());
    std::ranges::sort(all);
    if (!request.top.empty() && !all.empty())
        refuseOrPassOver(request, sources, fmt::format("There is no module \"{}\"", printable(request.top)),
                         fmt::format("The modules are {}.", listed(all)));
    const bool isNeeded = m_text.preprocessed.hasSlang || !request.parameters.empty() ||
                          std::ranges::any_of(m_text.files, &VerilogText::File::lends);
    if (!isNeeded || m_names.tops.empty())
        return;
    // The one with the most text below it, unless Yosys can choose.
    m_top = std::ranges::max(m_names.tops, {}, [&](const std::string& name) {
        std::size_t size = 0;
        for (const ModuleText* const module : m_parsed.graph.reachedFrom(name))
            size += module->span.end - module->span.first;
        return size;
    });
    if (m_names.tops.size() == 1)
        return;
    try {
        for (const VerilogText::File& file : m_text.files)
            m_text.staging.addPlainText(file.copy + ".text", file.part);
        runYosys("top", readingScript(false, false) + "hierarchy -auto-top\ntee -q -o fraig_top.txt ls A:top\n",
                 m_text.staging, sources);
        const std::string listing = writtenFile(m_text.staging, "fraig_top.txt", sources.progress());
        const std::string_view last = trimmed(listing).substr(trimmed(listing).rfind(' ') + 1);
        m_top = m_parsed.graph.find(last) != nullptr ? last : m_top;
    } catch (const Error&) {
        // Reading the design will say what is wrong, unless slang takes it.
    }
}

void VerilogReader::settleParameters(const ImportRequest& request, Sources& sources) {
    const ModuleText* const top = m_parsed.graph.find(m_top);
    for (const std::string& parameter : request.parameters) {
        const auto [name, value] = nameAndValue(parameter);
        if (!isParameterValue(value.value_or("")))
            refuseOption(parameter, "A parameter is given as W=8, W=4'b1010 or FILE=\"rom.hex\".");
        if (top != nullptr && std::ranges::count(top->names.formals, name) == 0)
            refuseOrPassOver(request, sources,
                             fmt::format("The module \"{}\" has no parameter \"{}\"", printable(m_top), name), {});
        else
            m_parameters[std::string(name)] = value.value_or("");
    }
    if (m_parameters.empty())
        return;
    if (m_top.empty())
        throw sources.error({}, "No module stands out as the top, to take the parameters", "-Top chooses.");
    // Parameters are set by instantiating the top, so that their values mean exactly what they mean in Verilog.
    std::vector<std::string> entries;
    entries.reserve(m_parameters.size());
    for (const auto& [name, value] : m_parameters)
        entries.push_back(fmt::format(".{}({})", name, value == "'1" ? "1'sb1" : value));
    m_text.staging.addText("fraig_wrapper.v", fmt::format("module {}; \\{} #({}) top(); endmodule\n", wrapperName,
                                                          m_top, fmt::join(entries, ", ")));
    m_text.staging.finish();
}

void VerilogReader::refuseSwitchLevel(const Sources& sources) const {
    const TokenList& tokens = m_parsed.tokens;
    for (const ModuleText& module : m_parsed.outline.modules) {
        if (!m_reached.contains(&module) || module.kind == ModuleText::Kind::Primitive)
            continue;
        for (TokenAt at = module.span.first; at < module.span.end; ++at) {
            const ModuleText* const used =
                tokens[at].kind == VerilogToken::Kind::Name ? m_parsed.graph.find(tokens[at].content()) : nullptr;
            if (used != nullptr && used->kind == ModuleText::Kind::Primitive && !tokens[at - 1].is("."))
                throw sources.error(
                    tokens.place(at),
                    fmt::format("\"{}\" is a user-defined primitive (UDP), which Yosys cannot read",
                                printable(used->name)),
                    "Give the cells' Liberty file with -Library instead, or write the primitive as a module.");
        }
        for (const InstanceText& instance : module.instances) {
            if (tokens[instance.module].isAboutTransistors())
                throw sources.error(tokens.place(instance.module),
                                    fmt::format("\"{}\" is about transistors, which logic gates do not have",
                                                tokens[instance.module].text),
                                    "Write what it does with gates, or give the cells' Liberty file with -Library.");
        }
    }
}

std::vector<Refusal> VerilogReader::correctText() {
    TokenList& tokens = m_parsed.tokens;
    std::vector<Refusal> refusals = applyGuards(tokens, m_parsed.outline, m_parsed.outline.globals, version());
    for (const ModuleText& module : m_parsed.outline.modules) {
        if (!m_reached.contains(&module))
            continue;
        std::ranges::move(applyGuards(tokens, m_parsed.outline, module, version()), std::back_inserter(refusals));
        passArraysOn(tokens, module, m_parsed.graph);
    }
    const auto write = [&](std::string_view suffix) {
        for (const VerilogText::File& file : m_text.files)
            m_text.staging.addPlainText(file.copy + std::string(suffix), tokens.edited(file.part));
    };
    write(".whole");
    for (const ModuleText& module : m_parsed.outline.modules) {
        if (!m_reached.contains(&module))
            tokens.remove(module.span);
    }
    write(".text");
    return refusals;
}

// Reading elaborates each module with its default parameters, unless that is deferred until it is used.
std::string VerilogReader::readingScript(bool defers, bool withLent, std::string_view suffix) const {
    std::string script;
    for (const VerilogText::File& file : m_text.files) {
        if (withLent || !file.lends)
            script += fmt::format("read_verilog -nopp {}{}{}{}\n", defers || file.lends ? "-defer " : "",
                                  file.isSystemVerilog ? "-sv " : "", file.copy, suffix);
    }
    return script;
}

Elaborated VerilogReader::elaborateWithYosys(Sources& sources) const {
    bool mayFloat = false;
    for (TokenAt at = 0; at < m_parsed.tokens.size() && !mayFloat; ++at) {
        const VerilogToken& token = m_parsed.tokens[at];
        mayFloat = token.hasUnknownDigits() ? token.text.find_first_of("zZ?") != std::string_view::npos
                                            : token.isAmong({"bufif0", "bufif1", "notif0", "notif1"});
    }
    const auto attempt = [&](bool defers, const std::string& top) {
        const std::string choice = !m_parameters.empty()
                                       ? fmt::format("read_verilog fraig_wrapper.v\nhierarchy -top {}", wrapperName)
                                   : top.empty() ? "hierarchy -auto-top"
                                                 : "hierarchy -top " + top;
        const std::string reading =
            fmt::format("{}tee -q -o fraig_read.txt log read\n{}\n", readingScript(defers, true), choice);
        ElaborationJob job{"yosys", reading, version(), mayFloat, m_canUseSlang};
        for (const bool defersAll : {false, true}) {
            if (std::ranges::none_of(m_text.files, &VerilogText::File::lends))
                job.wholeReadings.push_back(fmt::format("{}{}\n", readingScript(defersAll, false, ".whole"), choice));
        }
        return elaborate(job, m_text, sources);
    };
    try {
        return attempt(false, m_top);
    } catch (const Error&) {
        if (const InstanceText* const instance = m_parsed.graph.findCircle())
            throw sources.error(m_parsed.tokens.place(instance->module),
                                fmt::format("The module \"{}\" contains itself",
                                            printable(m_parsed.tokens[instance->module].content())),
                                "Its hierarchy would expand without end.");
        // A module may fail with default parameters that it is never used with. Deferring needs to be told the top.
        if (!writtenFile(m_text.staging, "fraig_read.txt", sources.progress()).empty() ||
            (m_top.empty() && m_names.tops.size() != 1))
            throw;
        return attempt(true, m_top.empty() ? m_names.tops.front() : m_top);
    }
}

void VerilogReader::refuseMisreadings(const Elaborated& design, std::span<const Refusal> refusals,
                                      const Sources& sources) const {
    const std::string_view slang =
        m_text.preprocessed.hasSlang
            ? ""
            : " Or install a newer Yosys: from 0.67 on, its second reader may take this as it is.";
    for (const Refusal& refusal : refusals) {
        if (refusal.module.empty() || std::ranges::count(design.modules, refusal.module, &Module::name) > 0)
            throw sources.error(refusal.place, "Yosys misreads " + refusal.fault, refusal.remedy + std::string(slang));
    }
    for (const Module& module : design.modules) {
        const ModuleText* const text = m_parsed.graph.find(module.name);
        for (std::size_t wire = module.ports.size(); wire < module.wires.size() && text != nullptr; ++wire) {
            const std::string& name = module.wires[wire].name;
            if (std::ranges::count(design.implicitPaths, name) == 0)
                continue;
            if (const std::optional<Place> place = findLostReference(m_parsed.tokens, m_parsed.outline, *text, name))
                throw sources.error(*place,
                                    fmt::format("Yosys cannot follow the path \"{}\", and would take it as a new wire",
                                                printable(name)),
                                    "Bring the signal out through a port." + std::string(slang));
        }
    }
}

Hierarchy VerilogReader::readWithYosys(Sources& sources) {
    if (m_text.preprocessed.failure)
        throw Error(*m_text.preprocessed.failure);
    const std::vector<Refusal> refusals = correctText();
    Elaborated design = elaborateWithYosys(sources);
    refuseMisreadings(design, refusals, sources);
    const auto wrapper = std::ranges::find(design.modules, wrapperName, &Module::key);
    if (wrapper != design.modules.end() && !wrapper->uses.empty())
        design.top = wrapper->uses.front().module;
    return finish(std::move(design), sources);
}

// It reads the staged files as they are, so that a correction of ours is checked too.
Hierarchy VerilogReader::readWithSlang(Sources& sources) const {
    std::string options = fmt::format(
        "--single-unit --libraries-inherit-macros --best-effort-hierarchy --ignore-timing --empty-blackboxes "
        "--allow-use-before-declare --timescale 1ns/1ns -j 1 -D YOSYS {}\n",
        definesName);
    if (!m_top.empty())
        options += fmt::format("--top {}\n", m_top);
    for (const auto& [name, value] : m_parameters) {
        options += fmt::format("-G {}=", name);
        for (const char byte : value)
            options += isLetter(byte) || isDigit(byte) ? std::string{byte} : std::string{'\\', byte};
        options += '\n';
    }
    for (const VerilogText::File& file : m_text.files) {
        if (!file.isSystemVerilog)
            options += fmt::format("--map-keyword-version 1364-2005+{}\n", file.copy);
        options += fmt::format("{}{}\n", file.lends ? "-v " : "", file.copy);
    }
    m_text.staging.addPlainText("fraig_slang.f", options);
    Elaborated design =
        elaborate({"slang", "read_slang --no-proc -f fraig_slang.f\n", version(), false, true}, m_text, sources);

    // It makes a module of each instance, and gives neither the order of its ports nor the lines of its wires.
    for (Module& module : design.modules) {
        module.name =
            module.key.substr(0, m_parsed.graph.find(module.key) != nullptr ? std::string::npos : module.key.find('$'));
        const ModuleText* const text = m_parsed.graph.find(module.name);
        if (text == nullptr)
            continue;
        std::ranges::stable_sort(module.ports, {}, [&](ModulePort port) {
            return std::ranges::find(text->ports, module.wires[port.wire].name) - text->ports.begin();
        });
        for (Wire& wire : module.wires) {
            if (const auto declared = text->names.byName.find(wire.name); declared != text->names.byName.end())
                wire.place = m_parsed.tokens.place(declared->second.at);
        }
    }
    return finish(std::move(design), sources);
}

Hierarchy VerilogReader::finish(Elaborated design, Sources& sources) const {
    // Yosys takes a module with an empty body for a black box, and never for the top.
    if (design.top.empty() && !design.modules.empty())
        design.top = m_top.empty() ? design.modules.front().key : m_top;
    if (std::ranges::count(design.modules, design.top, &Module::key) == 0)
        throw sources.error({},
                            fmt::format("\"{}\" holds no module with logic", printable(sources.files().front().name)));

    const auto isUsed = [&](std::string_view name) {
        return std::ranges::count(design.modules, name, &Module::name) > 0;
    };
    std::vector<std::string> finds;
    for (const auto& [name, file] : m_text.found) {
        if (isUsed(name) || m_parsed.graph.find(name) == nullptr)
            finds.push_back(sources.files()[file].name);
    }
    if (!finds.empty())
        sources.warn(fmt::format("What the given files use but do not define is read from {}.", listed(finds, 32)));

    const auto byKey = modulesByKey(design.modules);
    std::unordered_map<const Module*, std::size_t> known;
    const auto isModel = [&](const Module& module) {
        const ModuleText* const text = m_parsed.graph.find(module.name);
        return text != nullptr && m_parsed.graph.isLent(*text) && !m_text.found.contains(module.name) &&
               module.key != design.top;
    };
    for (Module& module : design.modules)
        markCells(module, design.modules, byKey, isModel, known);

    std::vector<std::string> spares = m_topWasGiven ? std::vector<std::string>() : m_names.tops;
    std::erase_if(spares, isUsed);
    return {std::move(design.modules), std::move(design.top), std::move(spares), std::move(design.doubted)};
}

} // namespace fraig::netlist
