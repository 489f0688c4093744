#include "core/files/Source.h"

#include "core/base/Error.h"
#include "core/base/Limits.h"

#include <fmt/core.h>

namespace fraig {

std::size_t Source::read(std::span<char> buffer) {
    std::size_t filled = m_peeked.copy(buffer.data(), buffer.size());
    m_peeked.erase(0, filled);
    while (filled < buffer.size()) {
        const std::size_t count = produce(buffer.subspan(filled));
        if (count == 0)
            break;
        filled += count;
    }
    return filled;
}

std::string_view Source::peek(std::size_t count) {
    if (m_peeked.size() < count) {
        std::string bytes(count, '\0');
        bytes.resize(read(bytes));
        m_peeked = std::move(bytes);
    }
    return std::string_view(m_peeked).substr(0, count);
}

std::string Source::readAll(Progress& progress) {
    const std::uint64_t limit = isCompressed() ? limits::decompressedBytes : limits::fileBytes;
    const auto checkSize = [&](std::uint64_t size) {
        if (size > limit)
            throw Error(fmt::format("[ERROR] Byte {}: The {}file is past the limit of {} GiB!!", limit,
                                    isCompressed() ? "decompressed " : "", limit >> 30U));
    };
    const std::uint64_t expected = expectedSize().value_or(0);
    constexpr std::size_t chunk = std::size_t{1} << 18U;
    if (isCompressed() && expected > limit) {
        // Too long or cut short: decompress without keeping anything, to tell which.
        std::string discarded(chunk, '\0');
        for (std::uint64_t size = 0; size <= limit && read(discarded) > 0;)
            size += chunk;
    }
    checkSize(expected);

    std::string bytes;
    if (!isCompressed())
        bytes.reserve(expected + chunk);
    for (std::size_t count = chunk; count == chunk;) {
        const std::size_t start = bytes.size();
        bytes.resize(start + chunk);
        count = read(std::span(bytes).subspan(start));
        bytes.resize(start + count);
        checkSize(bytes.size());
        progress.check();
    }
    return bytes;
}

} // namespace fraig
