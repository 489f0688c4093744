#include "core/files/TemporaryFolder.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <fmt/core.h>

#include <cstdlib>
#include <fstream>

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

void writeScratchFile(const std::filesystem::path& path, std::string_view bytes) {
    std::ofstream file(path, std::ios::binary);
    if (!(file << bytes << std::flush))
        throw Error(fmt::format("Error: cannot write file \"{}\"!! ({})", printable(path.native()),
                                std::generic_category().message(errno)));
}

} // namespace fraig
