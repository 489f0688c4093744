#pragma once

#include "core/commands/Interpreter.h"
#include "core/files/TemporaryFolder.h"

#include <gmock/gmock.h>

#include <functional>

namespace fraig::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

/// Inputs a, b and c; output x is a·b + a·c, and y is a·(b + c). Gate 16 is the opposite of 12. The IDs have gaps.
inline constexpr std::string_view distributed = "aag 20 3 0 2 5\n2\n4\n6\n25\n32\n"
                                                "16 2 4\n20 2 6\n24 17 21\n28 5 7\n32 29 2\n"
                                                "i0 a\ni1 b\ni2 c\no0 x\no1 y\n";

[[nodiscard]] std::string contentOf(const std::filesystem::path& path);

/// The message of the Error that the action throws, or "no error".
[[nodiscard]] std::string errorOf(const std::function<void()>& action);

/// An interpreter in an empty working folder of its own.
class Script : public Host {
public:
    Script();
    Script(const Script&) = delete;
    Script& operator=(const Script&) = delete;
    ~Script() override;

    /// Runs each line, and returns what they printed on all streams.
    std::string run(std::string_view lines);
    /// Writes the circuit to a file and reads it.
    void open(std::string_view aiger);

    [[nodiscard]] const Workspace& workspace() const { return interpreter.workspace(); }
    [[nodiscard]] const Step& step() const { return *workspace().history.current(); }

    void write(Stream stream, std::string_view text) override;

    Progress progress;
    Interpreter interpreter{*this, progress};
    /// Of the last line.
    Status status = Status::Ok;
    /// Called with each piece of output.
    std::function<void(std::string_view)> onOutput;

private:
    TemporaryFolder m_folder;
    std::filesystem::path m_previousFolder = std::filesystem::current_path();
    std::string m_printed;
};

} // namespace fraig::test
