#include "core/import/yosys/YosysRun.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/files/Formats.h"
#include "core/files/Process.h"
#include "core/import/yosys/YosysJson.h"

#include <fmt/core.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <deque>

namespace fraig::netlist {
namespace {

bool mentions(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// Follows Yosys's log as it comes.
class YosysLog {
public:
    YosysLog(const Staging& staging, Sources& sources) : m_staging(staging), m_sources(sources) {}

    void take(std::string_view line) {
        watchGrowth(line);
        constexpr std::string_view executing = ". Executing ";
        constexpr std::string_view warning = "Warning: ";
        if (const std::size_t at = line.find(executing); at != std::string_view::npos && isDigit(line[0])) {
            m_pass = m_staging.translate(line.substr(at + executing.size()));
        } else if (mentions(line, "ERROR: ")) {
            m_error = line;
        } else if (const std::size_t start = line.find(warning); start != std::string_view::npos) {
            passOn(std::string(line.substr(0, start)).append(line.substr(start + warning.size())));
        }
        m_outOfMemory = m_outOfMemory || mentions(line, "bad_alloc") || mentions(line, "length_error");
        constexpr std::size_t keptLines = 3;
        if (!trimmed(line).empty())
            m_lastLines.emplace_back(trimmed(line));
        if (m_lastLines.size() > keptLines)
            m_lastLines.pop_front();
    }

    void finish() {
        if (m_warnings > mostWarnings)
            m_sources.warn(fmt::format("Yosys gave {} more.", counted(m_warnings - mostWarnings, "warning")));
    }

    [[nodiscard]] Error failure(const ProcessResult& result) const {
        const std::string design = printable(m_sources.files().front().name);
        if (m_outOfMemory || result.signal == SIGKILL)
            return m_sources.error({},
                                   fmt::format("Yosys ran out of memory on \"{}\"; its limit is {} GiB", design,
                                               limits::yosysBytes >> 30U),
                                   "Look for a loop that never ends, or for a huge width or memory.");
        if (const std::size_t at = m_error.find(tooDeepPrefix); at != std::string::npos)
            return m_sources.error(placeInName(m_error.substr(at + tooDeepPrefix.size())),
                                   fmt::format("Includes nest past the limit of {}", limits::includeDepth),
                                   "A file probably includes itself without a guard.");
        if (!m_error.empty() && !mentions(m_error, "Assert `"))
            return refusal(design);
        std::string message = fmt::format("Yosys {} while it ran its {}", whatHappened(result), printable(m_pass));
        if (message.ends_with('.'))
            message.pop_back();
        for (const std::string& line : m_lastLines)
            message += "\n  " + printable(m_staging.translate(line), 300);
        return m_sources.error({}, message,
                               fmt::format("\"{}\" uses something that this version of Yosys cannot handle, such as a "
                                           "function that calls itself without end or a very deep expression.",
                                           design));
    }

private:
    static constexpr std::size_t mostWarnings = 20;

    [[nodiscard]] static std::string whatHappened(const ProcessResult& result) {
        return result.signal != 0 ? fmt::format("crashed ({})", ::strsignal(result.signal)) : "failed";
    }

    /// "3_17" is line 17 of file 3.
    [[nodiscard]] Place placeInName(std::string_view text) const {
        const std::size_t bar = std::min(text.find('_'), text.size());
        const std::string_view after = text.substr(std::min(text.size(), bar + 1));
        const std::uint64_t file = parseNumber(text.substr(0, bar)).value_or(UINT64_MAX);
        const std::uint64_t line = parseNumber(after.substr(0, after.find_first_not_of("0123456789"))).value_or(0);
        return file < m_sources.files().size()
                   ? Place{static_cast<std::uint32_t>(file), static_cast<std::uint32_t>(line)}
                   : Place();
    }

    [[nodiscard]] Error refusal(const std::string& design) const {
        Place place = narrowestSpan(m_error.substr(0, m_error.find(": ERROR")), m_staging.names()).first;
        if (!place)
            place = m_staging.placeOfMissing(m_error);
        const std::string message =
            fmt::format("Yosys could not convert \"{}\"\n  {}", design, printable(m_staging.translate(m_error)));
        std::string hint;
        if (mentions(m_error, "include file") || mentions(m_error, "readmem"))
            hint = "A file is looked for beside the one that names it, and in the folders given with -Include.";
        else if (mentions(m_error, "syntax error") && place && plainSuffix(m_sources.files()[place.file].path) == ".v")
            hint = "If this is SystemVerilog, end the file's name in .sv.";
        return m_sources.error(place, message, std::move(hint));
    }

    void passOn(const std::string& warning) {
        // These are about how Yosys works, or about what we handle ourselves.
        for (const std::string_view idle :
             {"tri-state logic", "Replacing memory", "Selection \"", "unique messages", "outside initial block"}) {
            if (mentions(warning, idle))
                return;
        }
        if (++m_warnings <= mostWarnings)
            m_sources.warn("Yosys says: " + printable(m_staging.translate(warning), 400));
    }

    /// Yosys has no limit of its own for a module that instantiates itself with ever new parameters.
    void watchGrowth(std::string_view line) {
        constexpr std::string_view used = "Used module:";
        constexpr std::size_t indentPerLevel = 4;
        const bool derives = mentions(line, "in derive mode");
        const bool tooDeep = line.starts_with(used) && line.find_first_not_of(' ', used.size()) >
                                                           used.size() + indentPerLevel * limits::nesting + 1;
        if (derives)
            m_lastDerived = line.substr(line.rfind('\\') + 1, line.rfind('\'') - line.rfind('\\') - 1);
        if (tooDeep || (derives && ++m_derived > limits::moduleVariants))
            throw m_sources.error(
                {},
                tooDeep ? fmt::format("Instances of \"{}\" nest past the limit of {}", printable(m_lastDerived),
                                      limits::nesting)
                        : fmt::format("The hierarchy is past the limit of {} sets of parameters, at \"{}\"",
                                      limits::moduleVariants, printable(m_lastDerived)),
                "A module probably instantiates itself without end.");
    }

    const Staging& m_staging;
    Sources& m_sources;
    std::string m_pass = "start";
    std::string m_error;
    std::deque<std::string> m_lastLines;
    std::string m_lastDerived;
    std::size_t m_derived = 0;
    std::size_t m_warnings = 0;
    bool m_outOfMemory = false;
};

} // namespace

void runYosys(std::string_view script, const Staging& staging, Sources& sources) {
    const std::optional<std::filesystem::path> yosys = findProgram("yosys");
    if (!yosys)
        throw Error("Error: converting Verilog needs Yosys, which is not installed!!",
                    "Install the package \"yosys\".");
    writeScratchFile(staging.folder() / "fraig_script.ys", script);
    YosysLog log(staging, sources);
    const ProcessResult result =
        runProcess(*yosys, {"-Q", "-T", "-s", "fraig_script.ys"}, staging.folder(), sources.progress(),
                   {[&](std::string_view line) { log.take(line); }, limits::yosysBytes});
    if (!result.succeeded)
        throw log.failure(result);
    log.finish();
}

} // namespace fraig::netlist
