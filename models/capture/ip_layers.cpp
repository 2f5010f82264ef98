#include "models/capture/cursor.h"
#include "models/capture/unwrapper.h"
#include <bit>

namespace meshdeck::capture {
namespace {

enum IpProtocol : std::uint8_t {
    HopByHop = 0,
    Ipv4InIp = 4,
    Udp = 17,
    Ipv6InIp = 41,
    Routing = 43,
    Ipv6Fragment = 44,
    Gre = 47,
    Authentication = 51,
    DestinationOptions = 60,
};

/// Where a packet with this routing header ends its way, if it has `next` as its destination now.
IpAddress finalDestinationOf(ByteView header, IpAddress next)
{
    enum Type { SourceRoute = 0, HomeAddress = 2, Rpl = 3, SegmentRouting = 4 };
    const unsigned type = header[2];
    if (header[3] == 0) // No segments are left.
        return next;
    ByteView last;
    if (type == Rpl) { // RFC 6554 §3: the last address lacks the bytes that it shares with the destination.
        const std::size_t size = 16 - (header[4] & 0xFU);
        const std::size_t padding = header[5] >> 4U;
        last = 8 + size + padding <= header.size() ? header.last(size + padding).first(size) : ByteView();
    } else if (header.size() >= 24 && (type == SourceRoute || type == HomeAddress || type == SegmentRouting)) {
        last = type == SegmentRouting ? header.subspan(8, 16) : header.last(16);
    }
    std::ranges::copy(last, next.bytes.end() - std::ssize(last));
    return next;
}

} // namespace

Unwrapped<Unwrapper::Layer> Unwrapper::joined(Bytes identity, const Reassembler::Fragment& fragment)
{
    appendBigEndian(identity, m_interface, 4);
    std::optional<Reassembler::Whole> whole = m_fragments.add(identity, fragment, m_time);
    if (!whole)
        return skipped(Skip::Fragment);
    return Layer{m_made.emplace_back(std::move(whole->bytes)), whole->missing};
}

Unwrapper::Outcome Unwrapper::ofIp(Layer packet)
{
    ++m_depth;
    if (packet.bytes.empty() || m_depth > maxDepth)
        return skipped(Skip::Damaged);
    switch (packet.bytes[0] >> 4U) {
    case 4: return ofIpv4(packet);
    case 6: return ofIpv6(packet);
    default: return skipped(Skip::NotIp);
    }
}

Unwrapper::Outcome Unwrapper::ofIpv4(Layer packet)
{
    const ByteView header = packet.bytes;
    const std::size_t headerSize = (header[0] & 0xFU) * 4U;
    if (headerSize < 20 || header.size() < headerSize)
        return skipped(Skip::Damaged);
    const std::size_t size = Cursor(header.subspan(2)).bigEndian(2);
    const std::optional<Layer> whole = size == 0 ? packet : packet.first(size); // 0 if the network card fills it in.
    if (!whole || whole->bytes.size() < headerSize)
        return skipped(Skip::Damaged);
    Unwrapped<Layer> payload = whole->after(headerSize);

    const std::uint32_t fragmenting = Cursor(header.subspan(6)).bigEndian(2);
    const bool hasMore = (fragmenting & 0x2000U) != 0;
    if (const std::size_t offset = 8 * (fragmenting & 0x1FFFU); hasMore || offset > 0) {
        Bytes identity{header[4], header[5], header[9]};
        append(identity, header.subspan(12, 8));
        const std::size_t end = offset + payload->bytes.size() + payload->missing;
        payload = joined(std::move(identity),
                         {offset, payload->bytes, payload->missing, hasMore ? std::nullopt : std::optional(end)});
    }
    if (!payload)
        return skipped(payload.error());
    return ofProtocol(
        header[9], *payload,
        {m_time, {*IpAddress::fromBytes(header.subspan(12, 4))}, {*IpAddress::fromBytes(header.subspan(16, 4))}});
}

Unwrapper::Outcome Unwrapper::ofIpv6(Layer packet)
{
    constexpr std::size_t headerSize = 40;
    const ByteView header = packet.bytes;
    const auto whole =
        header.size() < headerSize ? std::nullopt : packet.first(headerSize + Cursor(header.subspan(4)).bigEndian(2));
    if (!whole)
        return skipped(Skip::Damaged);
    CapturedDatagram addressed{
        m_time, {*IpAddress::fromBytes(header.subspan(8, 16))}, {*IpAddress::fromBytes(header.subspan(24, 16))}};
    addressed.ipv6Packet = whole->missing == 0 ? whole->bytes : ByteView();

    Layer rest = whole->after(headerSize);
    std::uint8_t next = header[6];
    while (next == HopByHop || next == Routing || next == Ipv6Fragment || next == DestinationOptions ||
           next == Authentication) {
        const ByteView extension = rest.bytes;
        if (extension.size() < 8)
            return skipped(Skip::Damaged);
        std::size_t size = next == Authentication ? 4 * (extension[1] + 2U) : 8 * (extension[1] + 1U);
        size = next == Ipv6Fragment ? 8 : size;
        if (extension.size() < size)
            return skipped(Skip::Damaged);
        rest = rest.after(size);
        if (next == Routing)
            addressed.destination.address = finalDestinationOf(extension.first(size), addressed.destination.address);
        if (const std::uint32_t place = Cursor(extension.subspan(2)).bigEndian(2) & 0xFFF9U;
            next == Ipv6Fragment && place != 0) {
            Bytes identity = toBytes(header.subspan(8, 32));
            append(identity, extension.subspan(4, 4));
            const std::size_t offset = place & 0xFFF8U;
            const std::size_t end = offset + rest.bytes.size() + rest.missing;
            const auto joinedRest =
                joined(std::move(identity),
                       {offset, rest.bytes, rest.missing, (place & 1U) != 0 ? std::nullopt : std::optional(end)});
            if (!joinedRest)
                return skipped(joinedRest.error());
            rest = *joinedRest;
            addressed.ipv6Packet = {};
        }
        next = extension[0];
    }
    return ofProtocol(next, rest, addressed);
}

Unwrapper::Outcome Unwrapper::ofProtocol(std::uint8_t protocol, Layer payload, CapturedDatagram addressed)
{
    switch (protocol) {
    case Udp: return ofUdp(payload, addressed);
    case Ipv4InIp:
    case Ipv6InIp: return ofIp(payload); // A border router tunnels into its mesh.
    case Gre: return ofGre(payload);
    default: return skipped(Skip::NotUdp);
    }
}

/// RFC 2890, also with the Ethernet frames that a switch mirrors through it (ERSPAN).
Unwrapper::Outcome Unwrapper::ofGre(Layer packet)
{
    Cursor header(packet.bytes);
    const std::uint32_t flags = header.bigEndian(2);
    const std::uint32_t type = header.bigEndian(2);
    const bool hasSequence = (flags & 0x1000U) != 0;
    header.take(4 * static_cast<std::size_t>(std::popcount(flags & 0xB000U)));
    if (type == 0x88BE)
        header.take(hasSequence ? 8 : 0);
    if (type == 0x22EB) {
        header.take(11);
        header.take((header.byte() & 1U) != 0 ? 8 : 0);
    }
    if (!header.isIntact())
        return skipped(Skip::Damaged);
    const Layer inner{header.rest(), packet.missing};
    if (type == 0x6558 || type == 0x88BE || type == 0x22EB)
        return ofEtherType(inner, 12, 14);
    return type == 0x0800 || type == 0x86DD ? ofIp(inner) : skipped(Skip::NotIp);
}

Unwrapper::Outcome Unwrapper::ofUdp(Layer packet, CapturedDatagram addressed)
{
    constexpr std::uint16_t zepPort = 17754;
    Cursor header(packet.bytes);
    addressed.source.port = static_cast<std::uint16_t>(header.bigEndian(2));
    addressed.destination.port = static_cast<std::uint16_t>(header.bigEndian(2));
    const std::optional<Layer> whole = packet.first(header.bigEndian(2));
    if (!whole || whole->bytes.size() < 8)
        return skipped(Skip::Damaged);
    const Layer payload = whole->after(8);
    if ((addressed.destination.port == zepPort || addressed.source.port == zepPort) &&
        asText(payload.bytes).starts_with("EX"))
        return ofZep(payload);
    addressed.payload = payload.bytes;
    addressed.missing = payload.missing;
    return addressed;
}

} // namespace meshdeck::capture
