#include "core/files/Process.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/files/Descriptor.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>

#include <array>
#include <csignal>

namespace fraig {
namespace {

/// A running program that leads its own process group.
class Child {
public:
    Child(std::vector<std::string>& words, const std::filesystem::path& folder, int output) {
        std::vector<char*> argv;
        argv.reserve(words.size() + 1);
        for (std::string& word : words)
            argv.push_back(word.data());
        argv.push_back(nullptr);

        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
        posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
        posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
        posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
        posix_spawnattr_t attributes;
        posix_spawnattr_init(&attributes);
        posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
        const int error = posix_spawn(&m_id, argv[0], &actions, &attributes, argv.data(), environ);
        posix_spawnattr_destroy(&attributes);
        posix_spawn_file_actions_destroy(&actions);
        if (error != 0)
            throw Error(fmt::format("Error: cannot run \"{}\"!! ({})", printable(words[0]),
                                    std::generic_category().message(error)));
    }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() {
        if (m_id != 0) {
            ::kill(-m_id, SIGKILL);
            wait();
        }
    }

    /// True if it ended with status 0.
    bool wait() {
        int status = 0;
        while (::waitpid(m_id, &status, 0) < 0 && errno == EINTR) {
        }
        m_id = 0;
        return status == 0;
    }

private:
    pid_t m_id = 0;
};

} // namespace

std::optional<std::filesystem::path> findProgram(std::string_view name) {
    const char* const variable = std::getenv("PATH");
    for (std::string_view folders = variable != nullptr ? variable : ""; !folders.empty();) {
        const std::string_view folder = folders.substr(0, folders.find(':'));
        folders.remove_prefix(std::min(folders.size(), folder.size() + 1));
        const std::filesystem::path program = std::filesystem::path(folder) / name;
        std::error_code error;
        if (!folder.empty() && std::filesystem::is_regular_file(program, error) && ::access(program.c_str(), X_OK) == 0)
            return std::filesystem::absolute(program);
    }
    return std::nullopt;
}

ProcessResult runProcess(const std::filesystem::path& program, std::vector<std::string> arguments,
                         const std::filesystem::path& folder, Progress& progress) {
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0)
        throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
    const Descriptor reader(ends[0]);
    Descriptor writer(ends[1]);
    arguments.insert(arguments.begin(), program);
    Child child(arguments, folder, writer.get());
    writer.close();

    constexpr std::size_t keptBytes = 1U << 16U;
    ProcessResult result;
    for (;;) {
        progress.check();
        pollfd wanted{reader.get(), POLLIN, 0};
        if (::poll(&wanted, 1, 50) <= 0)
            continue;
        std::array<char, 4096> chunk{};
        const ssize_t count = ::read(reader.get(), chunk.data(), chunk.size());
        if (count <= 0)
            break;
        result.output.append(chunk.data(), static_cast<std::size_t>(count));
        if (result.output.size() > 2 * keptBytes)
            result.output.erase(0, result.output.size() - keptBytes);
    }
    result.succeeded = child.wait();
    return result;
}

} // namespace fraig
