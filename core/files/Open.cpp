#include "core/files/Open.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/files/Descriptor.h"
#include "core/files/Gzip.h"
#include "core/files/Unicode.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>

#include <array>

namespace fraig {
namespace {

class FileSource final : public Source {
public:
    // Without O_NONBLOCK, opening or reading a silent pipe could not be cancelled.
    FileSource(const std::filesystem::path& path, FileUse use, Progress& progress)
        : m_path(path), m_use(use), m_progress(progress),
          m_file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
        struct stat status {};
        if (!m_file.isOpen() || ::fstat(m_file.get(), &status) != 0)
            fail(errno);
        if (S_ISREG(status.st_mode))
            m_size = static_cast<std::uint64_t>(status.st_size);
    }

    [[nodiscard]] std::optional<std::uint64_t> expectedSize() const override { return m_size; }

    [[nodiscard]] std::optional<std::uint32_t> trailer() const override {
        std::array<unsigned char, 4> bytes{};
        if (m_size.value_or(0) < 4 || ::pread(m_file.get(), bytes.data(), 4, static_cast<off_t>(*m_size - 4)) != 4)
            return std::nullopt;
        return bytes[0] | bytes[1] << 8U | bytes[2] << 16U | static_cast<std::uint32_t>(bytes[3]) << 24U;
    }

protected:
    std::size_t produce(std::span<char> buffer) override {
        for (;;) {
            m_progress.check();
            pollfd wanted{m_file.get(), POLLIN, 0};
            if (!m_size && ::poll(&wanted, 1, 50) <= 0)
                continue;
            if (const ssize_t count = ::read(m_file.get(), buffer.data(), buffer.size()); count >= 0)
                return static_cast<std::size_t>(count);
            if (errno != EINTR && errno != EAGAIN)
                fail(errno);
        }
    }

private:
    [[noreturn]] void fail(int errorNumber) const {
        throw Error(fmt::format("{} \"{}\"!! ({})",
                                m_use == FileUse::Design ? "[ERROR] Cannot open design" : "Error: cannot open file",
                                printable(m_path.native()), std::generic_category().message(errorNumber)));
    }

    std::filesystem::path m_path;
    FileUse m_use;
    Progress& m_progress;
    Descriptor m_file;
    std::optional<std::uint64_t> m_size;
};

class MemorySource final : public Source {
public:
    explicit MemorySource(std::string bytes) : m_bytes(std::move(bytes)) {}
    [[nodiscard]] std::optional<std::uint64_t> expectedSize() const override { return m_bytes.size(); }

protected:
    std::size_t produce(std::span<char> buffer) override {
        const std::size_t count = m_bytes.copy(buffer.data(), buffer.size(), m_position);
        m_position += count;
        return count;
    }

private:
    std::string m_bytes;
    std::size_t m_position = 0;
};

} // namespace

SourcePtr openFile(const std::filesystem::path& path, FileUse use, Progress& progress) {
    return decoded(decompressed(std::make_unique<FileSource>(path, use, progress)));
}

SourcePtr openBytes(std::string bytes) {
    return decoded(decompressed(std::make_unique<MemorySource>(std::move(bytes))));
}

} // namespace fraig
