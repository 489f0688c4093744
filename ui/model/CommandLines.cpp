#include "ui/model/CommandLines.h"

#include "core/commands/ImportLine.h"
#include "core/files/Formats.h"
#include "ui/model/Wording.h"

namespace fraig::ui::commands {

std::string simulate(const std::filesystem::path& patterns, const std::filesystem::path& log) {
    return "CIRSIMulate " + (patterns.empty() ? "-Random" : "-File " + pathWord(patterns)) +
           (log.empty() ? "" : " -Output " + pathWord(log));
}

std::string open(const std::filesystem::path& file) {
    return formatByName(file) ? importOf({{file}}) : "CIRRead " + pathWord(file);
}

std::string importOf(const ImportRequest& request) {
    return importLine(request, ui::pathWord);
}

std::string compare(const ImportRequest& request) {
    return "CIRCec " + comparedFiles(request.files, ui::pathWord) + importOptions(request, ui::pathWord);
}

std::string write(const std::filesystem::path& file) {
    const std::optional<ForeignFormat> format = formatByName(file);
    return std::string("CIRWrite ") +
           (format == ForeignFormat::Verilog ? "-Verilog "
            : format == ForeignFormat::Blif  ? "-BLif "
                                             : "") +
           "-Output " + pathWord(file);
}

std::string prove(const Circuit& circuit, Literal left, Literal right) {
    return "CIRPROve " + circuit.label(left) + ' ' + circuit.label(right);
}

std::string effort(Effort level) {
    switch (level) {
    case Effort::Low:
        return "CIREFFort -Low";
    case Effort::Medium:
        return "CIREFFort -Medium";
    case Effort::High:
        return "CIREFFort -High";
    case Effort::Super:
        return "CIREFFort -Super";
    }
    return "CIREFFort " + std::to_string(conflicts(level));
}

std::optional<std::string> goToStep(const History& history, std::size_t index) {
    const std::size_t current = history.currentIndex();
    if (index >= history.size() || index == current || !history[index].circuit)
        return std::nullopt;
    const std::size_t distance = index < current ? current - index : index - current;
    return (index < current ? "CIRUndo" : "CIRREDo") + (distance == 1 ? "" : ' ' + std::to_string(distance));
}

} // namespace fraig::ui::commands
