#include "models/base/bytes.h"

#include <QByteArray>
#include <QtEndian>

#include <charconv>

namespace meshdeck {

QString toHex(ByteView bytes)
{
    return QString::fromLatin1(QByteArray::fromRawData(asText(bytes).data(), std::ssize(bytes)).toHex());
}

std::optional<Bytes> fromHex(std::string_view hex)
{
    if (hex.size() % 2 != 0)
        return std::nullopt;
    Bytes bytes(hex.size() / 2);
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const char* pair = hex.data() + 2 * i;
        if (std::from_chars(pair, pair + 2, bytes[i], 16).ptr != pair + 2)
            return std::nullopt;
    }
    return bytes;
}

std::uint64_t readBigEndian(ByteView bytes)
{
    std::uint64_t value = 0;
    for (const std::uint8_t byte : bytes)
        value = value << 8 | byte;
    return value;
}

std::uint64_t fingerprint(ByteView bytes)
{
    std::uint64_t state = bytes.size();
    const auto mix = [&state](std::uint64_t word) {
        state = (state ^ word) * 0x9E3779B97F4A7C15ULL;
        state ^= state >> 29;
    };
    for (; bytes.size() >= 8; bytes = bytes.subspan(8))
        mix(qFromLittleEndian<quint64>(bytes.data()));
    mix(readBigEndian(bytes));
    return state;
}

void appendBigEndian(Bytes& to, std::uint64_t number, std::size_t size)
{
    while (size-- > 0)
        to.push_back(static_cast<std::uint8_t>(number >> (8 * size)));
}

} // namespace meshdeck
