#include "models/capture/cursor.h"
#include "models/capture/unwrapper.h"

namespace meshdeck::capture {

std::optional<Unwrapper::Layer> Unwrapper::Layer::first(std::size_t size) const
{
    if (size > bytes.size() + missing)
        return std::nullopt;
    const std::size_t captured = std::min(size, bytes.size());
    return Layer{bytes.first(captured), size - captured};
}

Unwrapper::Outcome Unwrapper::unwrap(const Frame& frame)
{
    enum LinkType {
        Null = 0,
        Ethernet = 1,
        RawOfBsd = 12,
        RawOfOpenBsd = 14,
        Raw = 101,
        Loop = 108,
        Cooked = 113,
        RadioWithFcs = 195,
        RadioWithPhy = 215,
        Ipv4 = 228,
        Ipv6 = 229,
        Radio = 230,
        Cooked2 = 276,
        RadioTap = 283,
    };
    m_time = frame.time;
    m_interface = frame.interface;
    m_depth = 0;
    m_made.clear();
    const Layer whole{frame.bytes, frame.missing};
    switch (frame.linkType) {
    case Ethernet: return ofEtherType(whole, 12, 14);
    case Cooked: return ofEtherType(whole, 14, 16);
    case Cooked2: return ofEtherType(whole, 0, 20);
    case Null:
    case Loop: return ofIp(whole.after(4)); // Its address family differs between systems.
    case RawOfBsd:
    case RawOfOpenBsd:
    case Raw:
    case Ipv4:
    case Ipv6: return ofIp(whole);
    case Radio: return ofRadio(whole, 0);
    case RadioWithFcs: return ofRadio(whole, 2);
    case RadioWithPhy: return ofRadio(whole.after(6), 2);
    case RadioTap: return ofRadioTap(whole);
    default: return skipped(Skip::UnknownLink);
    }
}

Unwrapper::Outcome Unwrapper::ofEtherType(Layer frame, std::size_t typeAt, std::size_t headerSize)
{
    if (frame.bytes.size() < headerSize)
        return skipped(Skip::Damaged);
    std::uint32_t type = Cursor(frame.bytes.subspan(typeAt)).bigEndian(2);
    Cursor tags(frame.bytes.subspan(headerSize));
    while (type == 0x8100 || type == 0x88A8 || type == 0x9100) // VLAN
        type = tags.bigEndian(4) & 0xFFFFU;
    if (!tags.isIntact())
        return skipped(Skip::Damaged);
    if (type != 0x0800 && type != 0x86DD)
        return skipped(Skip::NotIp);
    return ofIp({tags.rest(), frame.missing});
}

} // namespace meshdeck::capture
