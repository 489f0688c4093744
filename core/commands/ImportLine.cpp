#include "core/commands/ImportLine.h"

#include "core/commands/Words.h"

namespace fraig {

std::string importLine(const ImportRequest& request,
                       const std::function<std::string(const std::filesystem::path&)>& spell) {
    std::string line = "CIRImport";
    for (const std::filesystem::path& file : request.files)
        line += ' ' + spell(file);
    if (!request.top.empty())
        line += " -Top " + quoteWord(request.top);
    for (const std::filesystem::path& folder : request.includeFolders)
        line += " -Include " + spell(folder);
    for (const std::string& define : request.defines)
        line += " -Define " + quoteWord(define);
    for (const std::string& parameter : request.parameters)
        line += " -Parameter " + quoteWord(parameter);
    for (const std::filesystem::path& library : request.libraries)
        line += " -Library " + spell(library);
    return line;
}

} // namespace fraig
