// Both tools take a script, in which a file's name could pass for a command. So the user's path never enters it: the
// tool runs in a private folder, on a copy with a fixed name, beside a link to the original's folder for includes.

#include "core/netlist/Import.h"

#include "core/aiger/AigerReader.h"
#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/files/Formats.h"
#include "core/files/Open.h"
#include "core/files/Process.h"
#include "core/files/SafeFile.h"
#include "core/files/TemporaryFolder.h"

#include <fmt/format.h>

#include <algorithm>

namespace fraig {
namespace {

constexpr std::string_view copyName = "fraig_input";
constexpr std::string_view resultName = "fraig_output.aig";

struct Conversion {
    std::string_view tool;
    std::filesystem::path program;
    std::vector<std::string> arguments;
};

ForeignFormat formatOf(const std::filesystem::path& path, std::string_view text) {
    if (const std::optional<ForeignFormat> guess = guessFormat(text))
        return *guess;
    const std::filesystem::path extension = path.extension();
    if (extension == ".v" || extension == ".sv")
        return ForeignFormat::Verilog;
    if (extension == ".blif" || extension == ".bench")
        return extension == ".blif" ? ForeignFormat::Blif : ForeignFormat::Bench;
    throw Error(fmt::format("[ERROR] \"{}\" does not look like Verilog, BLIF or BENCH!!", printable(path.native())),
                "CIRRead opens AIGER files.");
}

/// It maps to ANDs and plain flip-flops, and optimises nothing that it need not: that is what the user came to see.
std::string yosysScript(ForeignFormat format, bool systemVerilog, std::string_view top) {
    const std::string reader = format == ForeignFormat::Blif ? "read_blif -sop"
                               : systemVerilog               ? "read_verilog -sv -Isource"
                                                             : "read_verilog -Isource";
    return fmt::format("{} {}; hierarchy -check {}; proc; flatten; memory; techmap; opt_clean; async2sync; dffunmap; "
                       "techmap; setundef -undriven -zero; aigmap; opt_clean; write_aiger -symbols {}",
                       reader, copyName, top.empty() ? "-auto-top" : fmt::format("-top {}", top), resultName);
}

Conversion chooseConversion(ForeignFormat format, bool systemVerilog, std::string_view top) {
    if (format == ForeignFormat::Bench && !top.empty())
        throw Error("Error: a BENCH file has no modules to choose from!!", "Leave out -Top.");
    if (format != ForeignFormat::Verilog && top.empty()) {
        for (const std::string_view name : {"berkeley-abc", "yosys-abc", "abc"}) {
            if (const std::optional<std::filesystem::path> abc = findProgram(name))
                return {
                    "ABC",
                    *abc,
                    {"-s", "-q",
                     fmt::format("{} {}; strash; write_aiger -s {}",
                                 format == ForeignFormat::Blif ? "read_blif" : "read_bench", copyName, resultName)}};
        }
    }
    if (const std::optional<std::filesystem::path> yosys = findProgram("yosys");
        yosys && format != ForeignFormat::Bench)
        return {"Yosys", *yosys, {"-q", "-p", yosysScript(format, systemVerilog, top)}};
    const bool needsAbc = format != ForeignFormat::Verilog && top.empty();
    throw Error(fmt::format("Error: converting {} needs {}, which is not installed!!", formatName(format),
                            needsAbc ? "ABC" : "Yosys"),
                fmt::format("Install the package \"{}\".", needsAbc ? "berkeley-abc" : "yosys"));
}

/// The last lines that the tool printed, with the copy's name changed back to the original's.
std::vector<std::string> toolMessages(std::string_view output, const std::string& fileName) {
    std::vector<std::string> lines;
    while (!output.empty()) {
        std::string line(trimmed(takeLine(output)));
        if (const std::size_t place = line.find(copyName); place != std::string::npos)
            line.replace(place, copyName.size(), fileName);
        if (!line.empty())
            lines.push_back(printable(line));
    }
    constexpr std::size_t mostLines = 12;
    if (lines.size() > mostLines)
        lines.erase(lines.begin(), lines.end() - mostLines);
    return lines;
}

} // namespace

Imported importNetlist(const std::filesystem::path& path, std::string_view top, Progress& progress) {
    const auto inIdentifier = [](unsigned char byte) { return std::isalnum(byte) != 0 || byte == '_' || byte == '$'; };
    if (!std::ranges::all_of(top, inIdentifier))
        throw Error(fmt::format("Error: Illegal option!! ({})", printable(top)),
                    "A module's name holds letters, digits, _ and $.");

    progress.begin(Activity::Converting);
    const std::string raw = openFile(path, FileUse::Design, progress)->readAll(progress);
    std::string text;
    for (std::string_view rest = raw; !rest.empty();)
        text.append(takeLine(rest)) += '\n';
    const Conversion conversion = chooseConversion(formatOf(path, text), path.extension() == ".sv", top);

    const TemporaryFolder folder;
    writeFile(folder / copyName, text);
    std::filesystem::create_directory_symlink(std::filesystem::absolute(path).parent_path(), folder / "source");
    const ProcessResult result = runProcess(conversion.program, conversion.arguments, folder.path(), progress);
    std::vector<std::string> messages = toolMessages(result.output, path.filename());
    if (!result.succeeded || !std::filesystem::exists(folder / resultName))
        throw Error(fmt::format("[ERROR] {} could not convert \"{}\"!!{}{}", conversion.tool, printable(path.native()),
                                messages.empty() ? "" : "\n  ", fmt::join(messages, "\n  ")));

    // The tools stamp the time into the comment, which would make every import of one file differ.
    const CircuitPtr converted = readAiger(folder / resultName, progress);
    auto frame = std::make_shared<Frame>(converted->frame());
    frame->comment.clear();
    return {std::make_shared<Circuit>(std::move(frame), converted->allKinds(), converted->allFanins()), conversion.tool,
            std::move(messages)};
}

} // namespace fraig
