#include "core/files/SafeFile.h"
#include "tests/core/support/Script.h"

#include <fcntl.h>
#include <grp.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <sys/xattr.h>

#include <csignal>
#include <thread>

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

TEST(SafeFile, KeepsHardLinks) {
    const TemporaryFolder folder;
    writeFile(folder / "one", "a long old text");
    fs::create_hard_link(folder / "one", folder / "two");
    SafeFile(folder / "one").write("never committed");
    EXPECT_EQ(contentOf(folder / "two"), "a long old text");
    writeFile(folder / "one", "new");
    EXPECT_EQ(contentOf(folder / "two"), "new");
    EXPECT_EQ(fileCount(folder), 2);
}

std::string attributeOf(const fs::path& path, const char* name) {
    std::string value(200, '\0');
    value.resize(
        static_cast<std::size_t>(std::max<ssize_t>(0, getxattr(path.c_str(), name, value.data(), value.size()))));
    return value;
}

TEST(SafeFile, KeepsAttributesAndNeitherDropsNorGainsAnAccessList) {
    // Linux's form: the owner and user 1234 may read and write, and the group may not.
    const std::string list("\2\0\0\0\1\0\6\0\xFF\xFF\xFF\xFF\2\0\6\0\xD2\4\0\0\4\0\0\0\xFF\xFF\xFF\xFF"
                           "\x10\0\6\0\xFF\xFF\xFF\xFF\x20\0\0\0\xFF\xFF\xFF\xFF",
                           44);
    const TemporaryFolder folder;
    writeFile(folder / "listed", "old");
    writeFile(folder / "plain", "old");
    if (setxattr((folder / "listed").c_str(), "system.posix_acl_access", list.data(), list.size(), 0) != 0 ||
        setxattr((folder / "listed").c_str(), "user.note", "mine", 4, 0) != 0)
        GTEST_SKIP() << "the file system has no extended attributes";
    writeFile(folder / "listed", "new");
    EXPECT_EQ(attributeOf(folder / "listed", "system.posix_acl_access"), list);
    EXPECT_EQ(attributeOf(folder / "listed", "user.note"), "mine");
    ASSERT_EQ(setxattr(folder.path().c_str(), "system.posix_acl_default", list.data(), list.size(), 0), 0);
    writeFile(folder / "plain", "new");
    EXPECT_EQ(attributeOf(folder / "plain", "system.posix_acl_access"), "");
}

TEST(SafeFile, AFileSharedByAGroupStaysItsOwners) {
    if (geteuid() != 0)
        GTEST_SKIP() << "only root can play two users";
    constexpr uid_t owner = 4001;
    constexpr uid_t member = 4002;
    constexpr gid_t group = 4100;
    const TemporaryFolder folder;
    writeFile(folder / "shared", "old");
    fs::permissions(folder.path(), fs::perms::all);
    fs::permissions(folder / "shared", fs::perms(0660));
    ASSERT_EQ(chown((folder / "shared").c_str(), owner, group), 0);
    const pid_t child = fork();
    if (child == 0) {
        const bool became = setgroups(1, &group) == 0 && setgid(member) == 0 && setuid(member) == 0;
        _exit(became && errorOf([&] { writeFile(folder / "shared", "new"); }) == "no error" ? 0 : 1);
    }
    int outcome = 1;
    waitpid(child, &outcome, 0);
    struct stat status {};
    stat((folder / "shared").c_str(), &status);
    EXPECT_EQ(outcome, 0);
    EXPECT_EQ(contentOf(folder / "shared"), "new");
    EXPECT_EQ(std::tuple(status.st_uid, status.st_gid, status.st_mode & 0777U), std::tuple(owner, group, 0660U));
}

TEST(SafeFile, WaitingForAPipeCanBeCancelledWithOrWithoutAReader) {
    const TemporaryFolder folder;
    ASSERT_EQ(mkfifo((folder / "pipe").c_str(), 0600), 0);
    for (const bool hasReader : {false, true}) {
        const Descriptor reader(hasReader ? open((folder / "pipe").c_str(), O_RDONLY | O_NONBLOCK) : -1);
        Progress progress;
        const std::jthread stopper([&] {
            std::this_thread::sleep_for(std::chrono::milliseconds(30));
            progress.cancel();
        });
        EXPECT_THROW(writeFile(folder / "pipe", std::string(1U << 22U, 'x'), &progress), Cancelled);
    }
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
