#include "core/files/Unicode.h"

#include "core/base/Error.h"

#include <fmt/core.h>

#include <array>
#include <bit>

namespace fraig {
namespace {

struct WideEncoding {
    std::size_t unitBytes;
    std::endian order;
};

std::uint32_t unitAt(std::string_view bytes, WideEncoding encoding) {
    std::uint32_t unit = 0;
    for (std::size_t index = 0; index < encoding.unitBytes; ++index) {
        const std::size_t place = encoding.order == std::endian::big ? index : encoding.unitBytes - 1 - index;
        unit = unit << 8U | static_cast<unsigned char>(bytes[place]);
    }
    return unit;
}

void appendUtf8(std::string& text, std::uint32_t code) {
    const unsigned trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<std::uint32_t, 4> leads = {0x00, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(leads[trailing] | code >> (6 * trailing));
    for (unsigned index = trailing; index-- > 0;)
        text += static_cast<char>(0x80U | (code >> (6 * index) & 0x3FU));
}

constexpr std::uint32_t byteOrderMark = 0xFEFF;

class WideSource final : public Source {
public:
    WideSource(SourcePtr wide, WideEncoding encoding) : m_wide(std::move(wide)), m_encoding(encoding) {}

    [[nodiscard]] std::optional<std::uint64_t> expectedSize() const override {
        const std::optional<std::uint64_t> size = m_wide->expectedSize();
        return size ? std::optional(*size / m_encoding.unitBytes) : std::nullopt;
    }
    [[nodiscard]] bool isCompressed() const override { return m_wide->isCompressed(); }

protected:
    std::size_t produce(std::span<char> buffer) override {
        while (m_position == m_text.size()) {
            if (!decodeChunk())
                return 0;
        }
        const std::size_t count = m_text.copy(buffer.data(), buffer.size(), m_position);
        m_position += count;
        return count;
    }

private:
    bool decodeChunk() {
        std::string bytes(std::size_t{1} << 16U, '\0');
        bytes.resize(m_wide->read(bytes));
        m_text.clear();
        m_position = 0;
        std::string_view rest = bytes;
        for (; rest.size() >= m_encoding.unitBytes; rest.remove_prefix(m_encoding.unitBytes)) {
            decodeUnit(unitAt(rest, m_encoding));
            m_offset += m_encoding.unitBytes;
        }
        if (!rest.empty() || (bytes.empty() && m_highSurrogate != 0))
            fail("Unexpected end of file inside a character of");
        return !bytes.empty();
    }

    void decodeUnit(std::uint32_t unit) {
        const bool high = unit >= 0xD800 && unit < 0xDC00;
        const bool low = unit >= 0xDC00 && unit < 0xE000;
        if (low != (m_highSurrogate != 0) || unit > 0x10FFFF)
            fail("Illegal character in");
        if (low)
            appendUtf8(m_text, 0x10000 + ((m_highSurrogate - 0xD800) << 10U) + (unit - 0xDC00));
        else if (!high && (unit != byteOrderMark || m_offset > 0))
            appendUtf8(m_text, unit);
        m_highSurrogate = high ? unit : 0;
    }

    [[noreturn]] void fail(std::string_view cause) const {
        throw Error(fmt::format("[ERROR] Byte {}: {} UTF-{} text!!", m_offset, cause, 8 * m_encoding.unitBytes));
    }

    SourcePtr m_wide;
    WideEncoding m_encoding;
    std::string m_text;
    std::size_t m_position = 0;
    std::uint64_t m_offset = 0;
    std::uint32_t m_highSurrogate = 0;
};

} // namespace

SourcePtr decoded(SourcePtr source) {
    const std::string start(source->peek(4));
    if (start.starts_with("\xEF\xBB\xBF")) {
        std::array<char, 3> mark{};
        source->read(mark);
        return source;
    }
    for (const std::size_t unitBytes : {4U, 2U}) {
        for (const std::endian order : {std::endian::little, std::endian::big}) {
            const std::uint32_t first = start.size() < unitBytes ? 0 : unitAt(start, {unitBytes, order});
            if (first == byteOrderMark || (first >= '\t' && first < 0x7F))
                return std::make_unique<WideSource>(std::move(source), WideEncoding{unitBytes, order});
        }
    }
    return source;
}

} // namespace fraig
