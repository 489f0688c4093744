#include "tests/core/support/Script.h"

#include "core/base/Text.h"
#include "core/files/SafeFile.h"

#include <fstream>

namespace fraig::test {

std::string contentOf(const std::filesystem::path& path) {
    std::ifstream file(path, std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

std::string errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

Script::Script() {
    std::filesystem::current_path(m_folder.path());
}

Script::~Script() {
    std::error_code ignored;
    std::filesystem::current_path(m_previousFolder, ignored);
}

std::string Script::run(std::string_view lines) {
    while (!lines.empty()) {
        progress.reset();
        status = interpreter.execute(takeLine(lines));
    }
    return std::exchange(m_printed, {});
}

void Script::open(std::string_view aiger) {
    writeFile("circuit.aag", aiger);
    const std::string printed = run("cirread circuit.aag -replace");
    ASSERT_EQ(status, Status::Ok) << printed;
}

void Script::write(Stream /*stream*/, std::string_view text) {
    m_printed += text;
    if (onOutput)
        onOutput(text);
}

} // namespace fraig::test
