// Yosys parses, elaborates and maps operators to single-bit cells, one module at a time. All that could lose a name or
// a driver is left to us: flattening, tri-state logic, resets, and removing what is unused.

#include "core/import/Verilog.h"

#include "core/base/Text.h"
#include "core/files/Open.h"
#include "core/import/verilog/Survey.h"
#include "core/import/yosys/YosysJson.h"
#include "core/import/yosys/YosysRun.h"

#include <fmt/format.h>

#include <algorithm>

namespace fraig::netlist {
namespace {

constexpr std::string_view wrapperName = "fraig_wrapper";

// Yosys makes two wires one when either is assigned to the other, and then drops a second driver or picks any of the
// names. A buffer on each assignment to a wire of the user's prevents that, and is kept from being optimised away.
// Initial values come first, since they may need constants to pass through wires. A case statement is
// hidden from techmap, which would lose a z in it.
constexpr std::string_view mappingScript = R"(proc_clean
proc_rmdead
proc_prune
proc_init
insbuf w:* w:$* %d
proc -noopt
insbuf w:* w:$* %d
setattr -set keep 1 t:$_BUF_ t:* t:$* %d t:$paramod*
opt_clean
opt_expr -keepdc
memory_collect
memory_map
chtype -map $pmux fraig_pmux
techmap
chtype -map fraig_pmux $pmux
opt_clean
write_json fraig_netlist.json
)";

constexpr std::string_view surveyScript = R"(tee -q -o fraig_modules.txt ls
tee -q -o fraig_instances.txt dump -m t:* t:$* %d
)";

bool isIdentifier(std::string_view word) {
    return !word.empty() && std::ranges::all_of(word, [](char byte) {
        return isLetter(byte) || isDigit(byte) || byte == '_' || byte == '$';
    });
}

[[noreturn]] void refuseOption(std::string_view word, std::string hint) {
    throw Error(fmt::format("Error: Illegal option!! ({})", printable(word)), std::move(hint));
}

/// "NAME" and "value" of "NAME=value".
std::pair<std::string_view, std::optional<std::string_view>> nameAndValue(std::string_view word) {
    const std::size_t sign = word.find('=');
    if (!isIdentifier(word.substr(0, sign)) || std::ranges::any_of(word, isControl))
        refuseOption(word, "A name holds letters, digits, _ and $, and a value follows =.");
    return {word.substr(0, sign), sign == std::string_view::npos ? std::nullopt : std::optional(word.substr(sign + 1))};
}

/// Parameters are set by instantiating the top, so that their values mean exactly what they mean in Verilog.
std::string parameterList(std::span<const std::string> parameters) {
    std::map<std::string_view, std::string_view> values;
    for (const std::string& parameter : parameters) {
        const auto [name, given] = nameAndValue(parameter);
        const std::string_view value = given.value_or("");
        const bool isString = value.size() > 1 && value[0] == '"' &&
                              value.find_first_of("\"\\", 1) == value.size() - 1 && value.back() == '"';
        const bool isNumber = !value.empty() && !isLetter(value[0]) && std::ranges::all_of(value, [](char byte) {
            return isLetter(byte) || isDigit(byte) || std::string_view("_'.-").find(byte) != std::string_view::npos;
        });
        if (!isString && !isNumber)
            refuseOption(parameter, "A parameter is given as W=8, W=4'b1010 or FILE=\"rom.hex\".");
        values[name] = value;
    }
    std::vector<std::string> entries;
    entries.reserve(values.size());
    for (const auto& [name, value] : values)
        entries.push_back(fmt::format(".{}({})", name, value));
    return fmt::format("{}", fmt::join(entries, ", "));
}

class VerilogReader {
public:
    VerilogReader(const Project& project, Sources& sources)
        : m_sources(sources), m_files(project.files), m_staging(sources, project.folders) {
        std::string defines;
        for (const std::string& define : project.defines) {
            const auto [name, value] = nameAndValue(define);
            defines += fmt::format("`define {} {}\n", name, value.value_or("1"));
        }
        m_staging.addText("fraig_defines.v", defines);
        for (const std::uint32_t file : project.files) {
            const bool isSystemVerilog = plainSuffix(sources.files()[file].path).starts_with(".sv");
            m_copies.push_back((isSystemVerilog ? "-sv " : "") + m_staging.add(file));
        }
    }

    ModuleNames list() {
        m_staging.finish();
        try {
            runYosys(reading(), m_staging, m_sources);
        } catch (const Error&) {
            m_deferred = true;
            runYosys(reading(), m_staging, m_sources);
        }
        return survey().names();
    }

    Hierarchy read(const ImportRequest& request) {
        if (!request.top.empty() && !isIdentifier(request.top))
            refuseOption(request.top, "A module's name holds letters, digits, _ and $.");
        m_top = request.top;
        const std::string parameters = parameterList(request.parameters);
        m_staging.addText("fraig_wrapper.v", parameters);
        m_staging.finish();
        try {
            elaborate(parameters);
        } catch (const Error&) {
            // Reading elaborates each module with its default parameters, and that may fail for one that is never used
            // so, or for a test bench. Yosys can put that off, but then needs to be told the top.
            const std::vector<std::string> tops = survey().names().tops;
            if (!written("fraig_modules.txt").empty() || (m_top.empty() && tops.size() != 1))
                throw;
            m_deferred = true;
            m_top = m_top.empty() ? tops.front() : m_top;
            elaborate(parameters);
        }
        Elaborated design = readYosysJson(written("fraig_netlist.json"), m_staging.names(), m_sources);
        const auto wrapper = std::ranges::find(design.modules, wrapperName, &Module::key);
        if (wrapper != design.modules.end() && !wrapper->uses.empty())
            design.top = wrapper->uses.front().module;
        // Yosys takes a module with an empty body for a black box, and never for the top.
        if (design.top.empty() && !design.modules.empty())
            design.top = m_top.empty() ? design.modules.front().key : m_top;
        const auto top = std::ranges::find(design.modules, design.top, &Module::key);
        if (top == design.modules.end())
            throw missingTop(survey());

        std::vector<std::string> spares = survey().names().tops;
        std::erase_if(spares, [&](const std::string& name) {
            return std::ranges::count(design.modules, name, &Module::name) > 0;
        });
        return {std::move(design.modules), std::move(design.top), std::move(spares)};
    }

private:
    /// Empty if Yosys did not get as far as writing it.
    [[nodiscard]] std::string written(std::string_view name) const {
        const std::filesystem::path path = m_staging.folder() / name;
        Progress& progress = m_sources.progress();
        return std::filesystem::exists(path) ? openFile(path, FileUse::Other, progress)->readAll(progress) : "";
    }

    [[nodiscard]] Survey survey() const {
        const std::string modules = written("fraig_modules.txt");
        if (modules.empty() || m_deferred)
            return surveyByLook(m_sources, m_files);
        return parseSurvey(modules, written("fraig_instances.txt"), m_staging.names());
    }

    [[nodiscard]] std::string reading() const {
        std::string script = "read_verilog fraig_defines.v\n";
        for (const std::string& copy : m_copies)
            script += fmt::format("read_verilog {}{}\n", m_deferred ? "-defer " : "", copy);
        return script.append(surveyScript);
    }

    [[nodiscard]] Error missingTop(const Survey& found) const {
        if (m_top.empty() || found.modules.empty())
            return m_sources.error(
                {}, fmt::format("\"{}\" holds no module with logic", printable(m_sources.files().front().name)));
        return m_sources.error({}, fmt::format("There is no module \"{}\"", printable(m_top)),
                               fmt::format("The modules are {}.", listed(found.modules)));
    }

    /// Where the survey shows the cause of a failure, that is said instead of Yosys's words.
    void run(std::string_view script) {
        try {
            runYosys(script, m_staging, m_sources);
        } catch (const Error& failure) {
            if (written("fraig_modules.txt").empty())
                throw;
            const Survey found = survey();
            if (const Survey::Edge* const edge = found.circle())
                throw m_sources.error(edge->place,
                                      fmt::format("The module \"{}\" contains itself", printable(edge->child)),
                                      "Its hierarchy would expand without end.");
            if (!m_top.empty() && !found.modules.empty() && !std::ranges::binary_search(found.modules, m_top))
                throw missingTop(found);
            const std::string_view message = failure.what();
            if (const std::size_t at = message.find("defparam `");
                at != std::string_view::npos && message.find("fraig_wrapper") != std::string_view::npos) {
                const std::string_view rest = message.substr(message.find('`', at) + 1);
                throw m_sources.error({}, fmt::format("The module \"{}\" has no parameter \"{}\"", printable(m_top),
                                                      rest.substr(0, rest.find('`'))));
            }
            throw;
        }
    }

    void elaborate(const std::string& parameters) {
        std::string choice = m_top.empty() ? "hierarchy -auto-top" : "hierarchy -top " + m_top;
        if (!parameters.empty()) {
            if (m_top.empty())
                m_top = chooseTop();
            m_staging.addText("fraig_wrapper.v",
                              fmt::format("module {}; \\{} #({}) top(); endmodule\n", wrapperName, m_top, parameters));
            choice = fmt::format("read_verilog fraig_wrapper.v\nhierarchy -top {}", wrapperName);
        }
        run(fmt::format("{}{}\n{}", reading(), choice, mappingScript));
    }

    std::string chooseTop() {
        run(reading() + "hierarchy -auto-top\ntee -q -o fraig_top.txt ls A:top\n");
        const std::vector<std::string> tops = parseSurvey(written("fraig_top.txt"), {}, {}).modules;
        if (tops.empty())
            throw missingTop(survey());
        return tops.front();
    }

    Sources& m_sources;
    std::vector<std::uint32_t> m_files;
    Staging m_staging;
    /// The arguments of read_verilog for each file.
    std::vector<std::string> m_copies;
    bool m_deferred = false;
    std::string m_top;
};

} // namespace

Hierarchy readVerilog(const Project& project, const ImportRequest& request, Sources& sources) {
    return VerilogReader(project, sources).read(request);
}

ModuleNames listVerilogModules(const Project& project, Sources& sources) {
    return VerilogReader(project, sources).list();
}

} // namespace fraig::netlist
