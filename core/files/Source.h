#pragma once

#include "core/base/Progress.h"

#include <memory>
#include <optional>
#include <span>
#include <string>

namespace fraig {

/// A stream of bytes. Failures throw Error.
class Source {
public:
    virtual ~Source() = default;

    /// Fills the buffer unless the stream ends first. Returns the bytes stored.
    std::size_t read(std::span<char> buffer);
    /// The next bytes, up to `count`, which stay unread.
    [[nodiscard]] std::string_view peek(std::size_t count);
    /// All that is left. Refuses a stream past the limit on a file's size.
    [[nodiscard]] std::string readAll(Progress& progress);

    /// The stream's length, if that can be told without reading it. It may be wrong.
    [[nodiscard]] virtual std::optional<std::uint64_t> expectedSize() const = 0;
    /// The last four bytes, least significant first, if they can be had without reading the rest.
    [[nodiscard]] virtual std::optional<std::uint32_t> trailer() const { return std::nullopt; }
    [[nodiscard]] virtual bool isCompressed() const { return false; }

protected:
    /// At least one byte, or none at the end.
    virtual std::size_t produce(std::span<char> buffer) = 0;

private:
    std::string m_peeked;
};

using SourcePtr = std::unique_ptr<Source>;

} // namespace fraig
