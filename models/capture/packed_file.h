#pragma once

#include "models/base/bytes.h"
#include "models/base/result.h"

struct gzFile_s;

namespace meshdeck::capture {

/// Reads a file from start to end, and unpacks it on the way if it is gzip.
class PackedFile {
public:
    static constexpr std::uint64_t maxUnpackedSize = std::uint64_t{16} << 30;

    explicit PackedFile(const QString& path);
    ~PackedFile();
    Q_DISABLE_COPY_MOVE(PackedFile)

    /// Fewer only at the end, or after a problem. They are valid until the next call.
    [[nodiscard]] ByteView peek(std::size_t count)
    {
        if (m_end - m_start < count)
            refill(count);
        return ByteView(m_buffer).subspan(m_start, std::min(count, m_end - m_start));
    }
    [[nodiscard]] ByteView take(std::size_t count)
    {
        const ByteView taken = peek(count);
        m_start += taken.size();
        return taken;
    }

    [[nodiscard]] bool isOpen() const { return m_file != nullptr; }
    /// From 0 to 1.
    [[nodiscard]] double progress() const;
    /// Why it has ended early; empty if it has not.
    [[nodiscard]] const QString& problem() const { return m_problem; }

private:
    void refill(std::size_t count);

    qint64 m_size;
    gzFile_s* m_file;
    QString m_problem;
    Bytes m_buffer;
    std::size_t m_start = 0;
    std::size_t m_end = 0;
    std::uint64_t m_unpacked = 0;
};

} // namespace meshdeck::capture
