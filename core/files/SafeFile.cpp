#include "core/files/SafeFile.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>

#include <tuple>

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

} // namespace

SafeFile::SafeFile(const std::filesystem::path& path) : m_shownPath(path) {
    struct stat status {};
    const bool exists = ::stat(path.c_str(), &status) == 0;
    if (!exists && errno != ENOENT)
        fail(errno);
    if (const std::optional<int> stream = exists ? standardStreamOn(status) : std::nullopt) {
        m_file = Descriptor(::fcntl(*stream, F_DUPFD_CLOEXEC, 0));
    } else if (exists && !S_ISREG(status.st_mode)) {
        m_file = Descriptor(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
    } else {
        // A rename would get round a read-only file's protection.
        if (exists && ::access(path.c_str(), W_OK) != 0)
            fail(errno);
        m_target = linkTarget(path);
        for (unsigned attempt = 0; !m_file.isOpen() && (attempt == 0 || errno == EEXIST); ++attempt) {
            m_temporary = m_target.parent_path() / fmt::format(".fraig-{}-{}.tmp", ::getpid(), attempt);
            const mode_t mode = exists ? 0600 : 0666;
            m_file = Descriptor(::open(m_temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
        }
        if (exists && m_file.isOpen()) {
            // Only root may keep another's ownership, and some file systems have no permissions to keep.
            std::ignore = ::fchown(m_file.get(), status.st_uid, status.st_gid);
            ::fchmod(m_file.get(), status.st_mode & 07777U);
        }
        m_replaces = exists;
    }
    if (!m_file.isOpen())
        fail(errno);
}

SafeFile::~SafeFile() {
    if (!m_temporary.empty())
        ::unlink(m_temporary.c_str());
}

void SafeFile::write(std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = ::write(m_file.get(), bytes.data(), bytes.size());
        if (count >= 0)
            bytes.remove_prefix(static_cast<std::size_t>(count));
        else if (errno != EINTR)
            fail(errno);
    }
}

void SafeFile::commit() {
    // The old content is given up only once the new is on the disk.
    if (m_replaces && ::fsync(m_file.get()) != 0 && errno != EINVAL)
        fail(errno);
    if (!m_file.close() || (!m_temporary.empty() && ::rename(m_temporary.c_str(), m_target.c_str()) != 0))
        fail(errno);
    m_temporary.clear();
}

void SafeFile::fail(int errorNumber) const {
    throw Error(fmt::format("Error: cannot write file \"{}\"!! ({})", printable(m_shownPath.native()),
                            std::generic_category().message(errorNumber)));
}

void writeFile(const std::filesystem::path& path, std::string_view bytes) {
    SafeFile file(path);
    file.write(bytes);
    file.commit();
}

} // namespace fraig
