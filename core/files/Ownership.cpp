#include "core/files/Ownership.h"

#include <linux/limits.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <map>
#include <optional>
#include <string>

namespace fraig {
namespace {

using Attributes = std::map<std::string, std::string>;

/// None if one cannot be read.
std::optional<Attributes> attributesOf(const std::filesystem::path& path) {
    std::string names(XATTR_LIST_MAX, '\0');
    const ssize_t size = ::listxattr(path.c_str(), names.data(), names.size());
    if (size < 0)
        return errno == ENOTSUP ? std::optional(Attributes()) : std::nullopt;
    Attributes attributes;
    for (std::size_t start = 0; start < static_cast<std::size_t>(size); start = names.find('\0', start) + 1) {
        std::string value(XATTR_SIZE_MAX, '\0');
        const ssize_t length = ::getxattr(path.c_str(), &names[start], value.data(), value.size());
        if (length < 0)
            return std::nullopt;
        attributes[&names[start]] = value.substr(0, static_cast<std::size_t>(length));
    }
    return attributes;
}

} // namespace

bool copyOwnership(const std::filesystem::path& path, const struct stat& original, int file) {
    struct stat own {};
    const std::optional<Attributes> wanted = attributesOf(path);
    if (!wanted || ::fstat(file, &own) != 0)
        return false;
    if ((own.st_uid != original.st_uid || own.st_gid != original.st_gid) &&
        ::fchown(file, original.st_uid, original.st_gid) != 0)
        return false;
    // A new file inherits its folder's default access list, which the original may not have.
    constexpr const char* accessList = "system.posix_acl_access";
    if (!wanted->contains(accessList) && ::fgetxattr(file, accessList, nullptr, 0) > 0 &&
        ::fremovexattr(file, accessList) != 0)
        return false;
    for (const auto& [name, value] : *wanted) {
        if (::fsetxattr(file, name.c_str(), value.data(), value.size(), 0) != 0)
            return false;
    }
    // Some file systems have one mode for all files, and refuse to set it.
    return ::fchmod(file, original.st_mode & 07777U) == 0 || own.st_mode == original.st_mode;
}

} // namespace fraig
