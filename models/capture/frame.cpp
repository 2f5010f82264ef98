#include "models/capture/frame.h"

namespace meshdeck::capture {
namespace {

enum Protocol : std::uint8_t {
    HopByHop = 0,
    Ipv4 = 4,
    Udp = 17,
    Ipv6 = 41,
    Routing = 43,
    Fragment = 44,
    DestinationOptions = 60
};

std::uint16_t wordAt(ByteView bytes, std::size_t offset)
{
    return static_cast<std::uint16_t>(bytes[offset] << 8 | bytes[offset + 1]);
}

ByteView after(ByteView bytes, std::size_t count)
{
    return bytes.subspan(std::min(count, bytes.size()));
}

/// These two take the addresses, move `rest` behind the headers, and say what stands there.
std::optional<std::uint8_t> takeIpv4(ByteView& rest, CapturedDatagram& packet)
{
    const std::size_t size = (rest[0] & 0xFU) * 4U;
    if (size < 20 || rest.size() < size || (wordAt(rest, 6) & 0x1FFF) != 0) // A later fragment has no UDP header.
        return std::nullopt;
    packet.source.address = *IpAddress::fromBytes(rest.subspan(12, 4));
    packet.destination.address = *IpAddress::fromBytes(rest.subspan(16, 4));
    const std::uint8_t protocol = rest[9];
    rest = rest.subspan(size);
    return protocol;
}

std::optional<std::uint8_t> takeIpv6(ByteView& rest, CapturedDatagram& packet)
{
    if (rest.size() < 40)
        return std::nullopt;
    packet.source.address = *IpAddress::fromBytes(rest.subspan(8, 16));
    packet.destination.address = *IpAddress::fromBytes(rest.subspan(24, 16));
    std::uint8_t next = rest[6];
    rest = rest.subspan(40);
    while (next == HopByHop || next == Routing || next == Fragment || next == DestinationOptions) {
        if (rest.size() < 8 || (next == Fragment && wordAt(rest, 2) >= 8))
            return std::nullopt;
        const std::size_t size = next == Fragment ? 8 : 8U * (rest[1] + 1U);
        next = rest[0];
        rest = after(rest, size);
    }
    return next;
}

std::optional<CapturedDatagram> unwrapIp(ByteView rest)
{
    CapturedDatagram packet;
    std::optional<std::uint8_t> next = Ipv6;
    while ((next == Ipv4 || next == Ipv6) && !rest.empty()) { // A border router tunnels into its mesh.
        const unsigned version = rest[0] >> 4U;
        next = version == 4 ? takeIpv4(rest, packet) : (version == 6 ? takeIpv6(rest, packet) : std::nullopt);
    }
    if (next != Udp || rest.size() < 8 || wordAt(rest, 4) < 8)
        return std::nullopt;
    packet.source.port = wordAt(rest, 0);
    packet.destination.port = wordAt(rest, 2);
    packet.payload = rest.first(std::min<std::size_t>(wordAt(rest, 4), rest.size())).subspan(8); // Without padding.
    return packet;
}

std::optional<CapturedDatagram> unwrapEtherType(ByteView frame, std::size_t typeAt, std::size_t headerSize)
{
    if (frame.size() < headerSize)
        return std::nullopt;
    std::uint16_t type = wordAt(frame, typeAt);
    ByteView rest = frame.subspan(headerSize);
    while ((type == 0x8100 || type == 0x88A8 || type == 0x9100) && rest.size() >= 4) { // VLAN tags
        type = wordAt(rest, 2);
        rest = rest.subspan(4);
    }
    return type == 0x0800 || type == 0x86DD ? unwrapIp(rest) : std::nullopt;
}

} // namespace

std::optional<CapturedDatagram> unwrap(Framing framing, ByteView frame)
{
    switch (framing) {
    case Framing::Ethernet: return unwrapEtherType(frame, 12, 14);
    case Framing::Cooked: return unwrapEtherType(frame, 14, 16);
    case Framing::Cooked2: return unwrapEtherType(frame, 0, 20);
    case Framing::Loopback: return unwrapIp(after(frame, 4)); // Its address family differs between systems.
    case Framing::RawIp: break;
    }
    return unwrapIp(frame);
}

} // namespace meshdeck::capture
