// Yosys runs twice. It first elaborates the design into operators and processes. We then resolve the asynchronous
// resets and mark the values that the language leaves unknown, and it maps the result to single-bit cells, a module at
// a time. All that could lose a name or a driver is left to us: flattening, tri-state logic, and removing what is
// unused.
//
// Saved dofiles name gates by ID, so a change to these scripts must not change a design's gates. Yosys orders the terms
// of a multiplier, and of a latch's enable, by the history of its table of names, which no second run can repeat. So a
// module with either gets its gates from a single run of `wholeScript` and `gatesScript`, which must stay exactly as
// they are.

#include "core/import/yosys/Elaboration.h"

#include "core/import/yosys/Doubts.h"
#include "core/import/yosys/MappedModules.h"
#include "core/import/yosys/Resets.h"
#include "core/import/yosys/Withheld.h"
#include "core/import/yosys/WordLevel.h"
#include "core/netlist/Twins.h"

#include <fmt/core.h>

#include <future>
#include <set>

namespace fraig::netlist {
namespace {

// Yosys makes two wires one when either is assigned to the other, and then drops a second driver or picks any of the
// names. A buffer on each assignment to a wire of the user's prevents that, and is kept from being optimised away.
// Initial values come first, since they may need constants to pass through wires.
constexpr std::string_view tidyingScript = R"(proc_clean
proc_rmdead
proc_prune
proc_init
insbuf w:* w:$* %d
proc_clean
proc_rmdead
proc_prune
proc_init
)";

constexpr std::string_view mappingScript = R"(proc_arst a:fraig_unresolved
proc_rom
proc_mux
proc_dlatch
proc_dff
proc_memwr
proc_clean
insbuf w:* w:$* %d
setattr -set keep 1 t:$_BUF_ t:$buf t:* t:$* %d t:$paramod*
)";

constexpr std::string_view wholeScript = R"(proc_clean
proc_rmdead
proc_prune
proc_init
insbuf w:* w:$* %d
proc -noopt
insbuf w:* w:$* %d
setattr -set keep 1 t:$_BUF_ t:* t:$* %d t:$paramod*
)";

// Follows either of the two above.
// A case statement is hidden from techmap, which would lose a z in it.
constexpr std::string_view gatesScript = R"(opt_clean
opt_expr -keepdc
memory_collect
memory_map
chtype -map $pmux fraig_pmux
techmap
chtype -map fraig_pmux $pmux
opt_clean
)";

/// The first versions that write a z as such, and that rank a register's resets rightly.
constexpr YosysVersion writesFloats = 26;
constexpr YosysVersion ranksResets = 45;

bool hasCell(const rtlil::Module& module, std::string_view typeStart) {
    return std::ranges::any_of(module.cells, [&](const rtlil::Cell& cell) { return cell.type.starts_with(typeStart); });
}

/// What one run of Yosys made.
class Dump {
public:
    Dump(const ElaborationJob& job, std::string_view stage, std::string script, const Staging& staging,
         Sources& sources) {
        const std::string name = fmt::format("{}_{}", job.name, stage);
        const bool losesFloats = job.mayFloat && job.version < writesFloats;
        script += fmt::format("write_rtlil fraig_{}.il\n", name);
        if (losesFloats)
            script += fmt::format(
                "delete t:$mem* m:*\nwrite_verilog -noattr -noexpr -nohex -nodec -nostr -norename fraig_{}.v\n", name);
        implicitPaths = runYosys(name, script, staging, sources);
        m_text = writtenFile(staging, fmt::format("fraig_{}.il", name), sources.progress());
        const std::string verilog = writtenFile(staging, fmt::format("fraig_{}.v", name), sources.progress());
        file = rtlil::parse(m_text, losesFloats ? std::optional<std::string_view>(verilog) : std::nullopt,
                            sources.progress());
    }
    Dump(const Dump&) = delete;
    Dump& operator=(const Dump&) = delete;

    rtlil::File file;
    std::vector<std::string> implicitPaths;

private:
    std::string m_text;
};

class Elaborator {
public:
    Elaborator(const ElaborationJob& job, const VerilogText& text, Sources& sources)
        : m_job(job), m_parsed(*text.parsed), m_staging(text.staging), m_sources(sources) {}

    Elaborated run() && {
        Dump words(m_job, "words", m_job.reading + std::string(tidyingScript), m_staging, m_sources);
        m_result.implicitPaths = std::move(words.implicitPaths);
        std::map<std::string_view, rtlil::Withheld> withheld;
        for (rtlil::Module& module : words.file.modules) {
            amend(module);
            withheld.emplace(module.name, module);
        }
        const std::string amended = fmt::format("fraig_{}_amended.il", m_job.name);
        m_staging.addPlainText(amended, rtlil::format(words.file));

        std::future<std::vector<Module>> whole =
            std::async(m_ordered.empty() ? std::launch::deferred : std::launch::async,
                       [this, quiet = m_sources]() mutable { return readInOneRun(quiet); });
        Dump gates(m_job, "gates", fmt::format("read_rtlil {}\n{}{}", amended, mappingScript, gatesScript), m_staging,
                   m_sources);
        for (rtlil::Module& module : gates.file.modules) {
            if (const auto own = withheld.find(module.name); own != withheld.end())
                own->second.restore(module);
            if (rtlil::numberOf(module.attributes, "\\top") != 0)
                m_result.top = plainName(module.name);
            if (hasCell(module, "$_DLATCH") && m_orderedIfLatching.contains(module.name))
                m_ordered.emplace(plainName(module.name));
        }
        m_result.modules = readMappedModules(gates.file, m_staging.names(), m_sources);
        for (Module& module : m_result.modules)
            module.words = m_words[module.key];
        if (!m_ordered.empty())
            takeOrderedModules(whole.get());
        return std::move(m_result);
    }

private:
    [[nodiscard]] std::vector<Module> readInOneRun(Sources& quiet) const {
        for (const std::string& reading : m_job.wholeReadings) {
            try {
                return readMappedModules(
                    Dump(m_job, "whole", fmt::format("{}{}{}", reading, wholeScript, gatesScript), m_staging, quiet)
                        .file,
                    m_staging.names(), quiet);
            } catch (const Error&) {
                // Then no dofile can name this design's gates either.
            }
        }
        return {};
    }

    void takeOrderedModules(std::vector<Module> whole) {
        for (Module& module : whole) {
            const auto own = std::ranges::find(m_result.modules, module.key, &Module::key);
            if (own == m_result.modules.end() || !m_ordered.contains(module.key))
                continue;
            if (own->logic.doubts.size() + own->logic.standIns.size() > 0 && m_result.doubted.empty())
                m_result.doubted = m_result.modules;
            module.words = own->words;
            module.watched = twinsOf(own->watched, *own, module);
            *own = std::move(module);
        }
    }

    void amend(rtlil::Module& module) {
        rtlil::resolveResets(module, m_job.version < ranksResets);
        for (const rtlil::Process& process : module.processes) {
            if (m_job.version < ranksResets && process.triggers.size() > 2 &&
                rtlil::numberOf(process.attributes, rtlil::unresolvedMark) != 0)
                throw m_sources.error(
                    narrowestSpan(rtlil::textOf(process.attributes, "\\src"), m_staging.names()).first,
                    "A block with several asynchronous resets must give each register a plain value under each");
        }
        if (!rtlil::isNetlist(module)) {
            const Quotes& quotes =
                m_quotes ? *m_quotes : m_quotes.emplace(m_parsed.tokens, m_parsed.outline, m_sources);
            m_words[std::string(plainName(module.name))] =
                std::make_shared<WordLevel>(rtlil::findOperators(module, quotes, m_staging.names()));
        }
        rtlil::markDoubts(module);
        if (m_job.isCompared)
            rtlil::markProducts(module);
        // A single run would rank its resets wrongly.
        if (hasCell(module, "$dffsr"))
            return;
        if (hasCell(module, "$mul"))
            m_ordered.emplace(plainName(module.name));
        // A netlist's latches have a block each, and so no terms to order.
        const auto storesSeveral = [](const rtlil::Process& process) {
            return process.triggers.size() == 1 && process.triggers[0].kind == "always" &&
                   process.triggers[0].updates.size() > 1;
        };
        if (std::ranges::any_of(module.processes, storesSeveral))
            m_orderedIfLatching.insert(module.name);
    }

    const ElaborationJob& m_job;
    const VerilogText::Parsed& m_parsed;
    const Staging& m_staging;
    Sources& m_sources;
    /// The keys of the modules whose gates must come from a single run.
    std::set<std::string> m_ordered;
    /// The same if Yosys finds latches in them, by their names in RTLIL.
    std::set<std::string_view> m_orderedIfLatching;
    /// Made when the first module has operators.
    std::optional<Quotes> m_quotes;
    /// By key.
    std::map<std::string, std::shared_ptr<const WordLevel>> m_words;
    Elaborated m_result;
};

} // namespace

Elaborated elaborate(const ElaborationJob& job, const VerilogText& text, Sources& sources) {
    try {
        return Elaborator(job, text, sources).run();
    } catch (const std::logic_error& failure) {
        throw Error(fmt::format("[ERROR] Cannot read the netlist that Yosys wrote!! ({})", failure.what()),
                    "This version of Yosys may write it in a new way.");
    }
}

} // namespace fraig::netlist
