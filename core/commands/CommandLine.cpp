#include "core/commands/CommandLine.h"

#include "core/base/Text.h"
#include "core/commands/Arguments.h"

#include <fmt/core.h>
#include <unistd.h>

namespace fraig {

CommandLine parseCommandLine(std::span<const std::string> arguments, bool takesCircuit) {
    std::vector<Word> words;
    for (const std::string& argument : arguments)
        words.push_back({argument});
    Arguments rest(words,
                   takesCircuit ? "Usage: fraig-explorer [circuit] [-File dofile]" : "Usage: fraig [-File dofile]");
    CommandLine line;
    while (!rest.empty()) {
        if (rest.takeOption("--HELP") || rest.takeOption("-Help"))
            line.help = true;
        else if (rest.takeOption("--VERSION") || rest.takeOption("-Version"))
            line.version = true;
        else if (rest.takeOption("-File", line.dofile.has_value()))
            line.dofile = rest.takePath();
        else if (takesCircuit && !line.circuit)
            line.circuit = rest.takePath();
        else
            rest.refuseNext();
    }
    if (line.dofile && ::access(line.dofile->c_str(), R_OK) != 0)
        throw Error(fmt::format("Error: cannot open file \"{}\"!! ({})", printable(line.dofile->native()),
                                std::generic_category().message(errno)));
    return line;
}

} // namespace fraig
