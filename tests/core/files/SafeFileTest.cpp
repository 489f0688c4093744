#include "core/files/SafeFile.h"
#include "tests/core/support/Script.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include <csignal>

namespace fraig::test {
namespace {

namespace fs = std::filesystem;

std::ptrdiff_t fileCount(const TemporaryFolder& folder) {
    return std::distance(fs::directory_iterator(folder.path()), {});
}

TEST(SafeFile, KeepsPermissionsAndFollowsLinks) {
    const TemporaryFolder folder;
    writeFile(folder / "real", "old");
    fs::permissions(folder / "real", fs::perms(0640));
    fs::create_symlink("real", folder / "link");
    fs::create_symlink("later", folder / "dangling");
    writeFile(folder / "link", "new");
    writeFile(folder / "dangling", "made");
    EXPECT_TRUE(fs::is_symlink(folder / "link"));
    EXPECT_EQ(contentOf(folder / "real"), "new");
    EXPECT_EQ(fs::status(folder / "real").permissions(), fs::perms(0640));
    EXPECT_EQ(contentOf(folder / "later"), "made");
    EXPECT_EQ(fileCount(folder), 4);
}

TEST(SafeFile, LeavesTheOldFileWithoutACommit) {
    const TemporaryFolder folder;
    writeFile(folder / "file", "old");
    SafeFile(folder / "file").write("half");
    EXPECT_EQ(contentOf(folder / "file"), "old");
    EXPECT_EQ(fileCount(folder), 1);
}

TEST(SafeFile, LeavesTheOldFileWhenRoomRunsOut) {
    const TemporaryFolder folder;
    writeFile(folder / "file", "old");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{100, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    const std::string message = errorOf([&] { writeFile(folder / "file", std::string(1000, 'x')); });
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);
    EXPECT_THAT(message, HasSubstr("File too large"));
    EXPECT_EQ(contentOf(folder / "file"), "old");
    EXPECT_EQ(fileCount(folder), 1);
    EXPECT_THAT(errorOf([&] { writeFile(folder / "none" / "file", ""); }), HasSubstr("No such file or directory"));
    EXPECT_THAT(errorOf([&] { writeFile(folder.path(), ""); }), HasSubstr("Is a directory"));
}

TEST(SafeFile, WritesAPipeDirectly) {
    const TemporaryFolder folder;
    ASSERT_EQ(mkfifo((folder / "pipe").c_str(), 0600), 0);
    const Descriptor reader(open((folder / "pipe").c_str(), O_RDONLY | O_NONBLOCK));
    writeFile(folder / "pipe", "text");
    std::string received(4, ' ');
    EXPECT_EQ(read(reader.get(), received.data(), 4), 4);
    EXPECT_EQ(received, "text");
    EXPECT_TRUE(fs::is_fifo(folder / "pipe"));
}

} // namespace
} // namespace fraig::test
