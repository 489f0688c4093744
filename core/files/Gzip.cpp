#include "core/files/Gzip.h"

#include "core/base/Error.h"

#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

#include <vector>

namespace fraig {
namespace {

constexpr int gzipWindowBits = 16 + MAX_WBITS;
constexpr std::size_t gzipChunk = std::size_t{1} << 16U;

class GzipSource final : public Source {
public:
    explicit GzipSource(SourcePtr packed) : m_packed(std::move(packed)) {
        if (inflateInit2(&m_stream, gzipWindowBits) != Z_OK)
            throw std::bad_alloc();
    }
    GzipSource(const GzipSource&) = delete;
    GzipSource& operator=(const GzipSource&) = delete;
    ~GzipSource() override { inflateEnd(&m_stream); }

    /// Gzip ends with the length, but a file that was cut short ends with anything. Deflate packs at most 1032 to 1.
    [[nodiscard]] std::optional<std::uint64_t> expectedSize() const override {
        const std::optional<std::uint32_t> length = m_packed->trailer();
        const std::uint64_t packedSize = m_packed->expectedSize().value_or(0);
        if (!length || *length > 1032 * packedSize)
            return std::nullopt;
        return *length;
    }
    [[nodiscard]] bool isCompressed() const override { return true; }

protected:
    std::size_t produce(std::span<char> buffer) override {
        const auto room = static_cast<uInt>(std::min(buffer.size(), gzipChunk));
        m_stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
        m_stream.avail_out = room;
        while (m_stream.avail_out == room && refill()) {
            // Members may follow each other, and archivers pad the last with zeros.
            if (m_betweenMembers && *m_stream.next_in == 0) {
                ++m_stream.next_in;
                --m_stream.avail_in;
                continue;
            }
            const int status = inflate(&m_stream, Z_NO_FLUSH);
            if (status == Z_MEM_ERROR)
                throw std::bad_alloc();
            if (status != Z_OK && status != Z_STREAM_END)
                fail(fmt::format("The gzip data is damaged ({})", m_stream.msg != nullptr ? m_stream.msg : "error"));
            m_betweenMembers = status == Z_STREAM_END;
            if (m_betweenMembers)
                inflateReset(&m_stream);
        }
        return room - m_stream.avail_out;
    }

private:
    bool refill() {
        if (m_stream.avail_in == 0) {
            m_stream.avail_in = static_cast<uInt>(m_packed->read(m_input));
            m_stream.next_in = reinterpret_cast<const Bytef*>(m_input.data());
            m_bytesRead += m_stream.avail_in;
        }
        if (m_stream.avail_in == 0 && !m_betweenMembers)
            fail("Unexpected end of file: the gzip data is truncated");
        return m_stream.avail_in != 0;
    }

    [[noreturn]] void fail(const std::string& cause) const {
        throw Error(fmt::format("[ERROR] Byte {}: {}!!", m_bytesRead - m_stream.avail_in, cause));
    }

    SourcePtr m_packed;
    std::vector<char> m_input = std::vector<char>(gzipChunk);
    z_stream m_stream{};
    std::uint64_t m_bytesRead = 0;
    bool m_betweenMembers = false;
};

} // namespace

SourcePtr decompressed(SourcePtr source) {
    if (source->peek(2) != "\x1F\x8B")
        return source;
    return std::make_unique<GzipSource>(std::move(source));
}

std::string compressed(std::string_view bytes, Progress& progress) {
    z_stream stream{};
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzipWindowBits, 8, Z_DEFAULT_STRATEGY) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, decltype(&deflateEnd)> guard(&stream, &deflateEnd);

    std::string packed;
    std::vector<char> chunk(gzipChunk);
    std::size_t given = 0;
    for (int status = Z_OK; status != Z_STREAM_END;) {
        progress.advance(given, bytes.size());
        if (stream.avail_in == 0) {
            stream.next_in = reinterpret_cast<const Bytef*>(bytes.data() + given);
            stream.avail_in = static_cast<uInt>(std::min(gzipChunk, bytes.size() - given));
            given += stream.avail_in;
        }
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = static_cast<uInt>(chunk.size());
        status = deflate(&stream, given == bytes.size() ? Z_FINISH : Z_NO_FLUSH);
        packed.append(chunk.data(), chunk.size() - stream.avail_out);
    }
    return packed;
}

} // namespace fraig
