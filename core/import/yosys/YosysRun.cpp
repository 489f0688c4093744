#include "core/import/yosys/YosysRun.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/files/Formats.h"
#include "core/files/Open.h"
#include "core/files/Process.h"
#include "core/import/verilog/VerilogTokens.h"
#include "core/import/yosys/MappedModules.h"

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

/// Yosys says "syntax error" also of sound code that it does not know. Empty if nothing of that kind is in sight.
std::string causeOfSyntaxError(const SourceFile& file, std::uint32_t line) {
    const auto firstWord = [](std::string_view text, bool (*test)(const VerilogToken&)) {
        VerilogTokens tokens(text);
        VerilogToken token = tokens.next();
        while (token.kind != VerilogToken::Kind::End && !test(token))
            token = tokens.next();
        return token.text;
    };
    const std::string_view text = lineOf(file, line);
    if (const std::string_view word =
            firstWord(text, [](const VerilogToken& token) { return token.isAboutTransistors(); });
        !word.empty())
        return fmt::format("\"{}\" is about transistors and their strengths, which logic gates do not have.", word);
    if (const std::string_view word =
            firstWord(text,
                      [](const VerilogToken& token) {
                          return token.isAmong({"wait", "forever", "fork", "force", "release", "deassign", "disable",
                                                "event", "time", "realtime"});
                      });
        !word.empty())
        return fmt::format("Yosys has no logic for \"{}\". Leave it out, or put it under `ifndef SYNTHESIS.", word);
    const bool isModern =
        !firstWord(*file.text, [](const VerilogToken& token) {
             return token.isAmong({"logic", "typedef", "always_ff", "always_comb", "package", "import", "int", "enum",
                                   "assert", "assume", "unique", "++", "+=", "'"});
         }).empty();
    if (plainSuffix(file.path).starts_with(".sv"))
        return "If the line is sound, it needs the slang reader of Yosys 0.67 or later.";
    return isModern ? "If this is SystemVerilog, end the file's name in .sv." : "";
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
        } else if (mentions(line, ": error: ")) {
            m_slangError = m_slangError.empty() ? line : m_slangError;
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

    [[nodiscard]] std::vector<std::string> finish() {
        if (m_warnings > mostWarnings)
            m_sources.warn(fmt::format("Yosys gave {} more.", counted(m_warnings - mostWarnings, "warning")));
        return std::move(m_implicitPaths);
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
        const std::string& error = m_slangError.empty() ? m_error : m_slangError;
        // "a.v:3: ERROR: " and slang's "a.v:3:12: error: ".
        const std::size_t lineEnd = error.find(':', error.find(':') + 1);
        Place place = narrowestSpan(error.substr(0, lineEnd), m_staging.names()).first;
        if (!place)
            place = m_staging.placeOfMissing(error);
        const std::string message =
            fmt::format("Yosys could not convert \"{}\"\n  {}", design, printable(m_staging.translate(error)));
        std::string hint;
        if (mentions(error, "include file") || mentions(error, "readmem"))
            hint = "A file is looked for beside the one that names it, and in the folders given with -Include.";
        else if (mentions(error, "syntax error") && place)
            hint = causeOfSyntaxError(m_sources.files()[place.file], place.line);
        return m_sources.error(place, message, std::move(hint));
    }

    void passOn(const std::string& warning) {
        // These are about how Yosys works, or about what we handle ourselves.
        for (const std::string_view idle :
             {"tri-state logic", "Replacing memory", "Selection \"", "unique messages", "outside initial block",
              "unmapped RTLIL processes", "legacy hot comments"}) {
            if (mentions(warning, idle))
                return;
        }
        if (const std::size_t end = warning.find("' is implicitly declared"); end != std::string::npos) {
            const std::size_t start = warning.find("`\\") + 2;
            if (warning.find('.', start) < end)
                m_implicitPaths.push_back(warning.substr(start, end - start));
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
    std::string m_slangError;
    std::vector<std::string> m_implicitPaths;
    std::deque<std::string> m_lastLines;
    std::string m_lastDerived;
    std::size_t m_derived = 0;
    std::size_t m_warnings = 0;
    bool m_outOfMemory = false;
};

/// Yosys logs this when its script is done. It would then spend a tenth of its time on freeing memory.
constexpr std::string_view doneMark = "fraig_done";
struct ScriptDone : std::exception {};

ProcessResult runScript(std::string_view name, std::string_view script, std::vector<std::string> options,
                        const Staging& staging, Progress& progress, YosysLog& log) {
    const std::optional<std::filesystem::path> yosys = findProgram("yosys");
    if (!yosys)
        throw Error("Error: converting Verilog needs Yosys, which is not installed!!",
                    "Install the package \"yosys\".");
    const std::string file = fmt::format("fraig_{}.ys", name);
    staging.addPlainText(file, fmt::format("{}log -stderr {}\n", script, doneMark));
    options.insert(options.end(), {"-T", "-s", file});
    const auto onLine = [&](std::string_view line) {
        if (line == doneMark)
            throw ScriptDone();
        log.take(line);
    };
    try {
        return runProcess(*yosys, std::move(options), staging.folder(), progress, {onLine, limits::yosysBytes});
    } catch (const ScriptDone&) {
        return {true, 0, {}};
    }
}

YosysVersion versionIn(std::string_view banner) {
    constexpr std::string_view start = "\n Yosys ";
    constexpr std::uint64_t minorsPerMajor = 1000;
    const std::string_view number = banner.substr(std::min(banner.size(), banner.find(start)));
    const auto digitsAt = [&](std::size_t at) {
        const std::string_view rest = number.substr(std::min(at, number.size()));
        return parseNumber(rest.substr(0, rest.find_first_not_of("0123456789"))).value_or(0);
    };
    return static_cast<YosysVersion>(digitsAt(start.size()) * minorsPerMajor + digitsAt(number.find('.') + 1));
}

} // namespace

std::string writtenFile(const Staging& staging, std::string_view name, Progress& progress) {
    const std::filesystem::path path = staging.folder() / name;
    return std::filesystem::exists(path) ? openFile(path, FileUse::Other, progress)->readAll(progress) : "";
}

std::vector<std::string> runYosys(std::string_view name, std::string_view script, const Staging& staging,
                                  Sources& sources) {
    YosysLog log(staging, sources);
    if (const ProcessResult result = runScript(name, script, {"-Q"}, staging, sources.progress(), log);
        !result.succeeded)
        throw log.failure(result);
    return log.finish();
}

// Yosys has no command that only preprocesses. It logs the text before it parses, and the stray bracket ends it there.
Preprocessed preprocess(std::span<const std::string> copies, const Staging& staging, Sources& sources) {
    std::string all = ")\n";
    for (const std::string& copy : copies)
        all += fmt::format("`include \"{}\"\n", copy);
    staging.addPlainText("fraig_all.v", all);
    YosysLog log(staging, sources);
    const ProcessResult result = runScript("text", "help read_slang\nread_verilog -ppdump fraig_all.v\n",
                                           {"-q", "-L", "fraig_text.log"}, staging, sources.progress(), log);
    const std::string logged = writtenFile(staging, "fraig_text.log", sources.progress());
    constexpr std::string_view opening = "-- Verilog code after preprocessor --\n";
    const std::size_t start = logged.find(opening);
    const std::size_t end = logged.rfind("-- END OF DUMP --");
    const std::string_view before = std::string_view(logged).substr(0, start);
    Preprocessed found{versionIn(before), mentions(before, "read_slang [options]"), {}, {}};
    if (start == std::string::npos || end == std::string::npos)
        found.failure = log.failure(result);
    else
        found.text = logged.substr(start + opening.size(), end - start - opening.size());
    return found;
}

} // namespace fraig::netlist
