#include "models/base/endpoint.h"

#include <QRegularExpression>
#include <arpa/inet.h>

#include <algorithm>
#include <charconv>

namespace meshdeck {

IpAddress IpAddress::v4(std::uint32_t address)
{
    IpAddress mapped;
    mapped.bytes[10] = mapped.bytes[11] = 0xFF;
    for (std::size_t i = 0; i < 4; ++i)
        mapped.bytes[12 + i] = static_cast<std::uint8_t>(address >> (24 - 8 * i));
    return mapped;
}

std::optional<IpAddress> IpAddress::fromBytes(ByteView bytes)
{
    if (bytes.size() == 4)
        return v4(static_cast<std::uint32_t>(readBigEndian(bytes)));
    if (bytes.size() != 16)
        return std::nullopt;
    IpAddress address;
    std::ranges::copy(bytes, address.bytes.begin());
    return address;
}

std::optional<IpAddress> IpAddress::parse(const QString& text)
{
    const QByteArray ascii = text.toLatin1();
    IpAddress address;
    if (inet_pton(AF_INET, ascii.constData(), address.bytes.data()) == 1)
        return fromBytes(ByteView(address.bytes).first(4));
    if (inet_pton(AF_INET6, ascii.constData(), address.bytes.data()) == 1)
        return address;
    return std::nullopt;
}

bool IpAddress::isV4() const
{
    static const IpAddress prefix = v4(0);
    return std::equal(bytes.begin(), bytes.begin() + 12, prefix.bytes.begin());
}

std::uint32_t IpAddress::toV4() const
{
    return static_cast<std::uint32_t>(readBigEndian(ByteView(bytes).last(4)));
}

bool IpAddress::isUnspecified() const
{
    return *this == IpAddress{} || *this == v4(0);
}

bool IpAddress::isLoopback() const
{
    return isV4() ? bytes[12] == 127 : readBigEndian(ByteView(bytes).first(8)) == 0 && interfaceId() == 1;
}

bool IpAddress::isMulticast() const
{
    return isV4() ? bytes[12] >> 4 == 0xE : bytes[0] == 0xFF;
}

bool IpAddress::isLinkLocal() const
{
    return bytes[0] == 0xFE && (bytes[1] & 0xC0) == 0x80;
}

std::uint64_t IpAddress::interfaceId() const
{
    return readBigEndian(ByteView(bytes).last(8));
}

/// RFC 5952. Not inet_ntop, whose sprintf would be most of a search through a large fleet.
std::string_view IpAddress::format(TextBuffer& buffer) const
{
    char* end = buffer.data();
    if (isV4()) {
        for (const std::uint8_t byte : ByteView(bytes).last(4)) {
            // Without branches, since a search writes the address of every device.
            *end = static_cast<char>('0' + byte / 100);
            end += static_cast<int>(byte >= 100);
            *end = static_cast<char>('0' + byte / 10 % 10);
            end += static_cast<int>(byte >= 10);
            *end++ = static_cast<char>('0' + byte % 10);
            *end++ = '.';
        }
        return {buffer.data(), end - 1};
    }

    constexpr std::size_t parts = 8;
    const auto partAt = [this](std::size_t index) { return 256U * bytes[2 * index] + bytes[2 * index + 1]; };
    std::size_t gapEnd = 0;
    std::size_t gapSize = 0;
    for (std::size_t index = 0, zeros = 0; index < parts; ++index) {
        zeros = partAt(index) == 0 ? zeros + 1 : 0;
        if (zeros > std::max<std::size_t>(gapSize, 1)) {
            gapEnd = index + 1;
            gapSize = zeros;
        }
    }
    for (std::size_t index = 0; index < parts; ++index) {
        if (index + gapSize == gapEnd && gapSize > 0) {
            end = std::fill_n(end, 2, ':');
            index = gapEnd - 1;
            continue;
        }
        if (index != gapEnd && index > 0)
            *end++ = ':';
        end = std::to_chars(end, end + 4, partAt(index), 16).ptr;
    }
    return {buffer.data(), end};
}

QString IpAddress::toString() const
{
    TextBuffer buffer{};
    const std::string_view text = format(buffer);
    return QString::fromLatin1(text.data(), std::ssize(text));
}

QString Endpoint::toString() const
{
    return QString(address.isV4() ? "%1:%2" : "[%1]:%2").arg(address.toString()).arg(port);
}

Result<HostAndPort> HostAndPort::parse(const QString& text)
{
    static const QRegularExpression shape(R"(^(?:\[([^\]\s]+)\]|([\w.-]+)):(\d{1,5})\z)");
    const QRegularExpressionMatch match = shape.match(text);
    bool isPort = false;
    const std::uint16_t port = match.captured(3).toUShort(&isPort);
    if (!isPort)
        return fail(Text::tr("“%1” is not an address. Write host:port or [IPv6]:port.").arg(text));
    return HostAndPort{match.captured(1) + match.captured(2), port};
}

} // namespace meshdeck
