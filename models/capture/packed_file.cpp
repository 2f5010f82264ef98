#include "models/capture/packed_file.h"

#include <QFileInfo>
#include <zlib.h>

namespace meshdeck::capture {

PackedFile::PackedFile(const QString& path)
    : m_size(QFileInfo(path).size()), m_file(gzopen(QFile::encodeName(path).constData(), "rbe"))
{
    if (m_file)
        gzbuffer(m_file, 64 << 10);
    else
        m_problem = qt_error_string(errno);
}

PackedFile::~PackedFile()
{
    if (m_file)
        gzclose(m_file);
}

double PackedFile::progress() const
{
    return std::min(static_cast<double>(gzoffset(m_file)) / static_cast<double>(std::max<qint64>(m_size, 1)), 1.0);
}

void PackedFile::refill(std::size_t count)
{
    constexpr std::size_t usualSize = 256 << 10;
    if (m_start > 0)
        std::copy(m_buffer.begin() + static_cast<std::ptrdiff_t>(m_start),
                  m_buffer.begin() + static_cast<std::ptrdiff_t>(m_end), m_buffer.begin());
    m_end -= m_start;
    m_start = 0;
    m_buffer.resize(std::max({m_buffer.size(), count, usualSize}));
    while (m_end < count && m_problem.isEmpty()) {
        const int read = gzread(m_file, &m_buffer[m_end], static_cast<unsigned>(m_buffer.size() - m_end));
        if (read <= 0) {
            int code = Z_OK;
            const QString cause = gzerror(m_file, &code);
            m_problem = code == Z_OK ? QString() : cause.section(": ", -1);
            return;
        }
        m_end += static_cast<std::size_t>(read);
        m_unpacked += static_cast<std::size_t>(read);
        if (m_unpacked > maxUnpackedSize && gzdirect(m_file) == 0)
            m_problem = Text::tr("it unpacks to more than %1 GiB").arg(maxUnpackedSize >> 30);
    }
}

} // namespace meshdeck::capture
