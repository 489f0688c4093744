#include "core/commands/Commands.h"

#include "core/aiger/AigerReader.h"
#include "core/aiger/AigerWriter.h"
#include "core/base/Text.h"
#include "core/files/Gzip.h"
#include "core/files/SafeFile.h"
#include "core/netlist/Import.h"

#include <algorithm>

namespace fraig::command {
namespace {

struct Opening {
    std::filesystem::path path;
    std::string top;
};

Opening takeOpening(Context& context, bool takesTop) {
    Arguments& arguments = context.arguments;
    std::optional<std::filesystem::path> path;
    std::string top;
    bool replace = false;
    while (!arguments.empty()) {
        if (arguments.takeOption("-Replace", replace))
            replace = true;
        else if (takesTop && arguments.takeOption("-Top", !top.empty()))
            top = arguments.takeText();
        else if (!path)
            path = arguments.takePath();
        else
            arguments.refuseNext();
    }
    if (!path)
        arguments.refuseMissing();
    if (!replace && !context.workspace.history.empty())
        throw Error("Error: circuit already exists!!", "Add -Replace to open another.");
    return {*path, top};
}

void pushRead(Context& context, CircuitPtr circuit, const std::filesystem::path& path, const std::string& line) {
    if (!context.workspace.history.empty())
        context.out.line("Note: original circuit is replaced...");
    Step step;
    step.command = line + " -Replace";
    step.source = std::filesystem::absolute(path);
    step.selfContained = true;
    step.circuit = std::move(circuit);
    context.pushStep(std::move(step));
}

std::uint32_t takeLevels(Arguments& arguments) {
    return static_cast<std::uint32_t>(arguments.takeNumber(0, UINT32_MAX));
}

} // namespace

void read(Context& context) {
    const Opening opening = takeOpening(context, false);
    pushRead(context, readAiger(opening.path, context.progress), opening.path, "CIRRead " + pathWord(opening.path));
}

void importFile(Context& context) {
    const Opening opening = takeOpening(context, true);
    Imported imported = importNetlist(opening.path, opening.top, context.progress);
    for (const std::string& warning : imported.warnings)
        context.out.line("Warning: {} says: {}", imported.tool, warning);
    pushRead(context, std::move(imported.circuit), opening.path,
             "CIRImport " + pathWord(opening.path) + (opening.top.empty() ? "" : " -Top " + opening.top));
}

void write(Context& context) {
    CircuitPtr circuit = context.step().circuit;
    Arguments& arguments = context.arguments;
    std::optional<Gate> root;
    std::optional<std::filesystem::path> path;
    while (!arguments.empty()) {
        if (arguments.takeOption("-Output", path.has_value()))
            path = arguments.takePath();
        else if (!root)
            root = context.takeGate();
        else
            arguments.refuseNext();
    }
    if (root)
        circuit = extractCone(*circuit, *root);
    if (!path) {
        context.out.lines(formatAiger(*circuit, AigerFormat::Ascii, context.progress));
        return;
    }

    const std::string name = lowerCase(path->filename().native());
    const bool binary = name.ends_with(".aig") || name.ends_with(".aig.gz");
    if (binary)
        context.warnOfUndefined(*circuit);
    context.out.flush();
    std::string bytes = formatAiger(*circuit, binary ? AigerFormat::Binary : AigerFormat::Ascii, context.progress);
    if (name.ends_with(".gz"))
        bytes = compressed(bytes, context.progress);
    writeFile(*path, bytes);
    if (!root)
        context.workspace.saved = circuit;
}

void show(Context& context) {
    static_cast<void>(context.step());
    Arguments& arguments = context.arguments;
    ShowRequest request;
    request.wait = !context.sitting.dofiles.empty();
    while (!arguments.empty()) {
        if (arguments.takeOption("-FANIn", request.faninLevels.has_value())) {
            request.faninLevels = takeLevels(arguments);
        } else if (arguments.takeOption("-FANOut", request.fanoutLevels.has_value())) {
            request.fanoutLevels = takeLevels(arguments);
        } else if (arguments.takeOption("-Output", request.picture.has_value())) {
            request.picture = arguments.takePath();
            constexpr std::array<std::string_view, 4> extensions = {".svg", ".png", ".pdf", ".dot"};
            if (std::ranges::count(extensions, lowerCase(request.picture->extension().native())) == 0)
                arguments.refuseLast("A picture's name ends in .svg, .png, .pdf or .dot.");
            context.protectSources(*request.picture);
        } else if (!request.gate) {
            request.gate = context.takeGate();
        } else {
            arguments.refuseNext();
        }
    }
    if (!request.gate && (request.faninLevels || request.fanoutLevels))
        throw Error("Error: Gate id is not specified!!", "A cone needs the gate that it starts from.");
    context.host.show(request);
}

} // namespace fraig::command
