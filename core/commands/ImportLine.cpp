#include "core/commands/ImportLine.h"

#include "core/commands/Words.h"

namespace fraig {

bool takeImportOption(Arguments& arguments, ImportRequest& request) {
    if (arguments.takeOption("-Top", !request.top.empty()))
        request.top = arguments.takeText();
    else if (arguments.takeOption("-Include"))
        request.includeFolders.push_back(arguments.takePath());
    else if (arguments.takeOption("-Define"))
        request.defines.push_back(arguments.takeText());
    else if (arguments.takeOption("-Parameter"))
        request.parameters.push_back(arguments.takeText());
    else if (arguments.takeOption("-Library"))
        request.libraries.push_back(arguments.takePath());
    else
        return false;
    return true;
}

std::string importOptions(const ImportRequest& request, const PathSpelling& spell) {
    std::string line;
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

std::string importLine(const ImportRequest& request, const PathSpelling& spell) {
    std::string line = "CIRImport";
    for (const std::filesystem::path& file : request.files)
        line += ' ' + spell(file);
    return line + importOptions(request, spell);
}

std::string comparedFiles(std::span<const std::filesystem::path> files, const PathSpelling& spell) {
    std::string words;
    for (const std::filesystem::path& file : files)
        words += (words.empty() ? "" : " -With ") + spell(file);
    return words;
}

} // namespace fraig
