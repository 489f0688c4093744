#include "core/netlist/Sources.h"

#include "core/base/Limits.h"
#include "core/base/Text.h"
#include "core/files/Open.h"

#include <fmt/core.h>

#include <algorithm>

namespace fraig::netlist {
namespace {

std::filesystem::path identityOf(const std::filesystem::path& path) {
    std::error_code error;
    const std::filesystem::path resolved = std::filesystem::weakly_canonical(std::filesystem::absolute(path), error);
    return error ? path : resolved;
}

} // namespace

std::uint32_t Sources::load(const std::filesystem::path& path, Place from) {
    if (const auto known = m_byPath.find(identityOf(path)); known != m_byPath.end() && m_files[known->second].text)
        return known->second;
    try {
        return add(path, openFile(path, FileUse::Design, m_progress)->readAll(m_progress));
    } catch (const Error& failure) {
        // A decoder gives the byte, but does not know the file.
        std::string message = failure.what();
        if (constexpr std::string_view atByte = "[ERROR] Byte"; message.starts_with(atByte))
            message.insert(message.find(' ') + 1, printable(path.filename().native()) + ": ");
        throw Error(message, from ? fmt::format("{} asks for it.", where(from)) : failure.hint());
    }
}

std::uint32_t Sources::add(const std::filesystem::path& path, std::string_view bytes) {
    auto text = std::make_shared<std::string>();
    text->reserve(bytes.size() + 1);
    while (!bytes.empty())
        text->append(takeLine(bytes)) += '\n';
    const auto file = static_cast<std::uint32_t>(m_files.size());
    m_files.push_back({std::filesystem::absolute(path), path.filename(), std::move(text)});
    m_byPath[identityOf(path)] = file;
    if (const auto [namesake, isNew] = m_byName.try_emplace(m_files[file].name, file); !isNew) {
        for (const std::uint32_t each : {namesake->second, file})
            m_files[each].name =
                m_files[each].path.lexically_normal().lexically_proximate(std::filesystem::current_path());
    }
    return file;
}

std::string Sources::where(Place place) const {
    return printable(fmt::format("{}:{}", m_files[place.file].name, place.line));
}

std::string Sources::withPlace(std::string_view name, Place place) const {
    return place ? fmt::format("{} ({})", printable(name, 120), where(place)) : printable(name, 120);
}

Error Sources::error(Place place, std::string_view message, std::string hint) const {
    const std::string_view headline = message.substr(0, message.find('\n'));
    const std::string text =
        fmt::format("[ERROR] {}{}!!{}", place ? where(place) + ": " : "", headline, message.substr(headline.size()));
    const std::string_view line = place ? trimmed(lineOf(m_files[place.file], place.line)) : "";
    if (line.empty())
        return Error(text, std::move(hint));
    return Error(text, std::move(hint), Excerpt{place.line, printable(line, 200)});
}

void Sources::checkName(std::string_view name, Place place) const {
    if (name.size() > limits::nameBytes)
        throw error(place, fmt::format("A name is past the limit of {} bytes", limits::nameBytes));
    if (std::ranges::any_of(name, isControl))
        throw error(place, fmt::format("The name \"{}\" holds a control character", printable(name, 60)));
}

void Sources::warn(std::string warning) {
    if (std::ranges::find(m_warnings, warning) == m_warnings.end())
        m_warnings.push_back(std::move(warning));
}

std::optional<std::filesystem::path> findFile(std::string_view name, std::span<const std::filesystem::path> folders) {
    std::string forward(name);
    std::ranges::replace(forward, '\\', '/');
    for (const std::filesystem::path& folder : folders) {
        for (const std::filesystem::path& path : {folder / name, folder / forward}) {
            std::error_code error;
            if (name.find('\0') == std::string_view::npos && std::filesystem::is_regular_file(path, error))
                return path;
        }
    }
    return std::nullopt;
}

} // namespace fraig::netlist
