#include "models/capture/capture_writing.h"

#include "models/base/checksum.h"

#include <QtEndian>

namespace meshdeck::capture {

namespace {

void appendNumbers(Bytes& to, std::initializer_list<std::uint64_t> numbers, std::size_t size)
{
    for (const std::uint64_t number : numbers)
        appendBigEndian(to, number, size);
}

} // namespace

QByteArray captureHeader()
{
    constexpr std::uint64_t rawIp = 101;
    Bytes header;
    appendNumbers(header, {0xA1B2C3D4, 0x00020004, 0, 0, 262'144, rawIp}, 4);
    return QByteArray::fromStdString(std::string(asText(header)));
}

void appendPacket(QByteArray& file, const CapturedDatagram& packet)
{
    // A socket that takes both kinds has the IPv6 wildcard as its address.
    const auto fitsV4 = [](const Endpoint& end) { return end.address.isV4() || end.address.isUnspecified(); };
    const bool isV4 = fitsV4(packet.source) && fitsV4(packet.destination);
    Bytes addresses;
    for (const Endpoint& end : {packet.source, packet.destination})
        append(addresses, ByteView(end.address.bytes).last(isV4 ? 4 : 16));
    Bytes udp;
    appendNumbers(udp, {packet.source.port, packet.destination.port, 8 + packet.payload.size() + packet.missing, 0}, 2);
    append(udp, packet.payload);
    qToBigEndian(transportChecksum(addresses, 17, udp), &udp[6]);

    Bytes ip;
    if (isV4) {
        appendNumbers(ip, {0x4500, 20 + udp.size() + packet.missing, 0, 0, 0x4011}, 2);
        appendBigEndian(ip, internetChecksum({ip, addresses}), 2);
    } else {
        appendNumbers(ip, {0x6000, 0, udp.size() + packet.missing, 0x1140}, 2);
    }
    const auto micros = static_cast<std::uint64_t>(packet.time.count());
    const std::size_t size = ip.size() + addresses.size() + udp.size();
    Bytes record;
    appendNumbers(record, {micros / 1'000'000, micros % 1'000'000, size, size + packet.missing}, 4);
    for (const Bytes* part : {&record, &ip, &addresses, &udp})
        file.append(asText(*part));
}

} // namespace meshdeck::capture
