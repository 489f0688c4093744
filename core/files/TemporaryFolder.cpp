#include "core/files/TemporaryFolder.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <fmt/core.h>

#include <cstdlib>

namespace fraig {

TemporaryFolder::TemporaryFolder() {
    std::string name = std::filesystem::absolute(std::filesystem::temp_directory_path()) / "fraig-XXXXXX";
    if (::mkdtemp(name.data()) == nullptr)
        throw Error(fmt::format("Error: cannot make the folder \"{}\"!! ({})", printable(name),
                                std::generic_category().message(errno)));
    m_path = name;
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(m_path, ignored);
}

} // namespace fraig
