#include "core/files/Process.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/files/Descriptor.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <tuple>

namespace fraig {
namespace {

/// What the child does between fork() and exec(), where only system calls are safe.
[[noreturn]] void become(char* const* argv, const char* folder, int output, rlim_t memoryBytes) {
    ::setpgid(0, 0);
    // Otherwise it would run on if this program were killed.
    ::prctl(PR_SET_PDEATHSIG, SIGKILL);
    const rlimit none{0, 0};
    ::setrlimit(RLIMIT_CORE, &none);
    // This fails if a lower limit is in force, which then stays.
    if (const rlimit memory{memoryBytes, memoryBytes}; memoryBytes > 0)
        ::setrlimit(RLIMIT_DATA, &memory);
    if (::dup2(output, STDOUT_FILENO) >= 0 && ::dup2(output, STDERR_FILENO) >= 0 &&
        ::dup2(::open("/dev/null", O_RDONLY), STDIN_FILENO) >= 0 && ::chdir(folder) == 0)
        ::execv(argv[0], argv);
    constexpr std::string_view complaint = "The program cannot be started.\n";
    std::ignore = ::write(output, complaint.data(), complaint.size());
    ::_exit(127);
}

/// A running program that leads its own process group.
class Child {
public:
    Child(std::vector<std::string>& words, const std::filesystem::path& folder, int output, rlim_t memoryBytes) {
        std::vector<char*> argv;
        argv.reserve(words.size() + 1);
        for (std::string& word : words)
            argv.push_back(word.data());
        argv.push_back(nullptr);
        m_id = ::fork();
        if (m_id == 0)
            become(argv.data(), folder.c_str(), output, memoryBytes);
        if (m_id < 0)
            throw Error(fmt::format("Error: cannot run \"{}\"!! ({})", printable(words[0]),
                                    std::generic_category().message(errno)));
        // Also from here, so that the group exists before it can be killed.
        ::setpgid(m_id, m_id);
    }
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() {
        if (m_id != 0) {
            ::kill(-m_id, SIGKILL);
            wait();
        }
    }

    /// The status, as waitpid() gives it.
    int wait() {
        int status = 0;
        while (::waitpid(m_id, &status, 0) < 0 && errno == EINTR) {
        }
        m_id = 0;
        return status;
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
                         const std::filesystem::path& folder, Progress& progress, const ProcessWatch& watch) {
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0)
        throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
    const Descriptor reader(ends[0]);
    Descriptor writer(ends[1]);
    arguments.insert(arguments.begin(), program);
    Child child(arguments, folder, writer.get(), watch.memoryBytes);
    writer.close();

    constexpr std::size_t keptBytes = 1U << 16U;
    ProcessResult result;
    std::string line;
    for (;;) {
        progress.check();
        pollfd wanted{reader.get(), POLLIN, 0};
        if (::poll(&wanted, 1, 50) <= 0)
            continue;
        std::array<char, 4096> chunk{};
        const ssize_t count = ::read(reader.get(), chunk.data(), chunk.size());
        if (count <= 0)
            break;
        const std::string_view piece(chunk.data(), static_cast<std::size_t>(count));
        for (const char byte : watch.onLine ? piece : "") {
            if (byte == '\n')
                watch.onLine(std::exchange(line, {}));
            else if (line.size() < keptBytes)
                line += byte;
        }
        result.output += piece;
        if (result.output.size() > 2 * keptBytes)
            result.output.erase(0, result.output.size() - keptBytes);
    }
    if (!line.empty())
        watch.onLine(line);
    const int status = child.wait();
    result.succeeded = status == 0;
    result.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
    return result;
}

} // namespace fraig
