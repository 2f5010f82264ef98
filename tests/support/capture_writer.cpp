#include "tests/support/capture_writer.h"

#include <QtEndian>

namespace meshdeck::test {
namespace {

void appendWords(Bytes& to, std::initializer_list<std::size_t> words)
{
    for (const std::size_t word : words)
        append(to, std::array{static_cast<std::uint8_t>(word >> 8), static_cast<std::uint8_t>(word)});
}

} // namespace

CaptureWriter::CaptureWriter(const QString& path, Format format) : m_file(path), m_format(format)
{
    m_file.open(QFile::WriteOnly);
    const auto link = static_cast<std::uint64_t>(format.link);
    if (format.isNg)
        write({0x0A0D0D0A, 28, 0x1A2B3C4D, 1, ~0U, ~0U, 28, 1, 20, link, 65'535, 20});
    else
        write({0xA1B2C3D4, 0x00040002, 0, 0, 65'535, link});
}

void CaptureWriter::write(std::initializer_list<std::uint64_t> words)
{
    for (const std::uint64_t word : words) {
        const std::uint32_t little = qToLittleEndian(static_cast<std::uint32_t>(word));
        m_file.write(reinterpret_cast<const char*>(&little), 4);
    }
}

Bytes CaptureWriter::frame(Format format, const Endpoint& from, const Endpoint& to, ByteView payload)
{
    const bool isV4 = from.address.isV4();
    const std::size_t etherType = isV4 ? 0x0800 : 0x86DD;
    const std::size_t family = isV4 ? 2 : 30;
    Bytes bytes;
    switch (format.link) {
    case Link::Null: appendWords(bytes, {family << 8, 0}); break;
    case Link::Loop: appendWords(bytes, {0, family}); break;
    case Link::Cooked: appendWords(bytes, {0, 1, 6, 0, 0, 0, 0, etherType}); break;
    case Link::Cooked2: appendWords(bytes, {etherType, 0, 0, 1, 1, 6, 0, 0, 0, 0}); break;
    case Link::Raw: break;
    case Link::Ethernet:
        appendWords(bytes, {0x0200, 0, 1, 0x0200, 0, 2});
        for (int left = format.vlanTags; left > 0; --left)
            appendWords(bytes, {left > 1 ? 0x88A8U : 0x8100U, 7});
        appendWords(bytes, {etherType});
    }
    if (isV4)
        appendWords(bytes, {0x4500, 28 + payload.size(), 0, 0, 0x4011, 0});
    else
        appendWords(bytes, {0x6000, 0, 8 + payload.size(), 0x1140});
    for (const Endpoint& end : {from, to})
        append(bytes, ByteView(end.address.bytes).last(isV4 ? 4 : 16));
    appendWords(bytes, {from.port, to.port, 8 + payload.size(), 0});
    append(bytes, payload);
    if (format.link == Link::Ethernet)
        bytes.resize(std::max<std::size_t>(bytes.size(), 60));
    return bytes;
}

void CaptureWriter::add(Micros time, const Endpoint& from, const Endpoint& to, ByteView payload)
{
    Bytes bytes = frame(m_format, from, to, payload);
    const std::uint64_t size = bytes.size();
    const auto micros = static_cast<std::uint64_t>(time.count());
    if (m_format.isNg) {
        bytes.resize((size + 3) / 4 * 4);
        write({6, 32 + bytes.size(), 0, micros >> 32, micros, size, size});
    } else {
        write({micros / 1'000'000, micros % 1'000'000, size, size});
    }
    m_file.write(asText(bytes).data(), std::ssize(bytes));
    if (m_format.isNg)
        write({32 + bytes.size()});
}

} // namespace meshdeck::test
