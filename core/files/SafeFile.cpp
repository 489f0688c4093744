#include "core/files/SafeFile.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/files/Ownership.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/sendfile.h>
#include <sys/stat.h>

#include <climits>

namespace fraig {
namespace {

/// Unlike canonical(), this also follows a link to a file that does not exist yet.
std::filesystem::path linkTarget(std::filesystem::path path) {
    constexpr int mostLinks = 40;
    for (int link = 0; link < mostLinks; ++link) {
        std::error_code error;
        const std::filesystem::path next = std::filesystem::read_symlink(path, error);
        if (error)
            break;
        path = path.parent_path() / next;
    }
    return path;
}

/// The standard stream that is open on this file, as /dev/stdout is when output is redirected.
std::optional<int> standardStreamOn(const struct stat& file) {
    for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
        struct stat status {};
        if (::fstat(stream, &status) == 0 && status.st_dev == file.st_dev && status.st_ino == file.st_ino)
            return stream;
    }
    return std::nullopt;
}

constexpr int pollMilliseconds = 20;

/// A rename is on the disk only once its folder is.
void syncFolderOf(const std::filesystem::path& file) {
    const Descriptor folder(::open((file.parent_path() / ".").c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    // A folder that may be written but not read cannot be opened, and the file is in place all the same.
    if (folder.isOpen())
        ::fsync(folder.get());
}

} // namespace

SafeFile::SafeFile(const std::filesystem::path& path, const Progress* progress)
    : m_shownPath(path), m_progress(progress) {
    struct stat status {};
    const bool exists = ::stat(path.c_str(), &status) == 0;
    if (!exists && errno != ENOENT)
        fail(errno);
    if (const std::optional<int> stream = exists ? standardStreamOn(status) : std::nullopt) {
        m_file = Descriptor(::fcntl(*stream, F_DUPFD_CLOEXEC, 0));
    } else if (exists && !S_ISREG(status.st_mode)) {
        // A pipe without a reader refuses to open in this mode, instead of blocking where nothing could cancel it.
        while (!(m_file = Descriptor(::open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NONBLOCK))).isOpen() &&
               errno == ENXIO && S_ISFIFO(status.st_mode)) {
            checkCancelled();
            ::poll(nullptr, 0, pollMilliseconds);
        }
    } else {
        // A rename would get round a read-only file's protection.
        if (exists && ::access(path.c_str(), W_OK) != 0)
            fail(errno);
        openTemporary(exists);
        m_renames = !exists || (status.st_nlink == 1 && copyOwnership(m_target, status, m_file.get()));
    }
    if (!m_file.isOpen())
        fail(errno);
}

SafeFile::~SafeFile() {
    if (!m_temporary.empty())
        ::unlink(m_temporary.c_str());
}

void SafeFile::openTemporary(bool replaces) {
    m_replaces = replaces;
    m_target = linkTarget(m_shownPath);
    for (unsigned attempt = 0; !m_file.isOpen(); ++attempt) {
        m_temporary = m_target.parent_path() / fmt::format(".fraig-{}-{}.tmp", ::getpid(), attempt);
        m_file = Descriptor(::open(m_temporary.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, replaces ? 0600 : 0666));
        if (!m_file.isOpen() && errno != EEXIST)
            fail(errno);
    }
}

void SafeFile::checkCancelled() const {
    if (m_progress != nullptr)
        m_progress->check();
}

void SafeFile::write(std::string_view bytes) {
    const bool isStream = m_target.empty();
    while (!bytes.empty()) {
        checkCancelled();
        if (pollfd wanted{m_file.get(), POLLOUT, 0}; isStream && ::poll(&wanted, 1, pollMilliseconds) <= 0)
            continue;
        // Standard output may block, but a pipe that is ready takes this much at once.
        const ssize_t count = ::write(m_file.get(), bytes.data(),
                                      isStream ? std::min<std::size_t>(bytes.size(), PIPE_BUF) : bytes.size());
        if (count >= 0)
            bytes.remove_prefix(static_cast<std::size_t>(count));
        else if (errno != EINTR && errno != EAGAIN)
            fail(errno);
    }
}

void SafeFile::commit() {
    // The old content is given up only once the new is on the disk.
    if (m_replaces && ::fsync(m_file.get()) != 0 && errno != EINVAL)
        fail(errno);
    if (!m_renames) {
        copyIntoTarget();
        return;
    }
    if (!m_file.close() || (!m_temporary.empty() && ::rename(m_temporary.c_str(), m_target.c_str()) != 0))
        fail(errno);
    if (!std::exchange(m_temporary, {}).empty())
        syncFolderOf(m_target);
}

void SafeFile::copyIntoTarget() {
    Descriptor target(::open(m_target.c_str(), O_WRONLY | O_CLOEXEC));
    const off_t size = ::lseek(m_file.get(), 0, SEEK_END);
    // Room is claimed first, so that a full disk still leaves the old content.
    if (!target.isOpen() ||
        (size > 0 && ::fallocate(target.get(), FALLOC_FL_KEEP_SIZE, 0, size) != 0 && errno != EOPNOTSUPP))
        fail(errno);
    syncFolderOf(m_temporary);
    bool copies = true;
    for (off_t done = 0; copies && done < size;)
        copies =
            ::sendfile(target.get(), m_file.get(), &done, static_cast<std::size_t>(size - done)) > 0 || errno == EINTR;
    if (!copies || ::ftruncate(target.get(), size) != 0 || (::fsync(target.get()) != 0 && errno != EINVAL) ||
        !target.close()) {
        const int cause = errno;
        fail(cause, fmt::format("It may be partly written. The new content is whole in \"{}\".",
                                printable(std::exchange(m_temporary, {}).native())));
    }
}

void SafeFile::fail(int errorNumber, std::string hint) const {
    throw Error(fmt::format("Error: cannot write file \"{}\"!! ({})", printable(m_shownPath.native()),
                            std::generic_category().message(errorNumber)),
                std::move(hint));
}

void writeFile(const std::filesystem::path& path, std::string_view bytes, const Progress* progress) {
    SafeFile file(path, progress);
    file.write(bytes);
    file.commit();
}

} // namespace fraig
