#include "models/capture/cursor.h"
#include "models/capture/iphc.h"
#include "models/capture/unwrapper.h"

namespace meshdeck::capture {
namespace {

/// Takes off the mesh and broadcast headers of RFC 4944. The first names the radios at the two ends of the way.
bool takeMeshHeaders(RadioPayload& payload)
{
    Cursor headers(payload.bytes);
    if (payload.bytes[0] >> 6U == 2) {
        const unsigned first = headers.byte();
        headers.take((first & 0xFU) == 0xF ? 1 : 0);
        payload.source = toBytes(headers.take((first & 0x20U) != 0 ? 2 : 8));
        payload.destination = toBytes(headers.take((first & 0x10U) != 0 ? 2 : 8));
    }
    if (!headers.rest().empty() && headers.rest()[0] == 0x50)
        headers.take(2);
    payload.bytes = headers.rest();
    return !payload.bytes.empty();
}

} // namespace

/// The ZigBee Encapsulation Protocol, in which sniffers send any IEEE 802.15.4 frame. Its last two bytes are the FCS,
/// or tell of the signal.
Unwrapper::Outcome Unwrapper::ofZep(Layer packet)
{
    constexpr unsigned data = 1;
    Cursor header(packet.bytes);
    header.take(2);
    const bool isFirstVersion = header.byte() == 1;
    if (!isFirstVersion && header.byte() != data)
        return skipped(Skip::RadioManagement);
    header.take(isFirstVersion ? 13 : 28);
    return header.isIntact() ? ofRadio({header.rest(), packet.missing}, 2) : skipped(Skip::Damaged);
}

Unwrapper::Outcome Unwrapper::ofRadioTap(Layer frame)
{
    constexpr std::uint32_t fcsType = 0;
    Cursor header(frame.bytes);
    header.take(2);
    Cursor options(header.take(std::max<std::size_t>(header.littleEndian(2), 4) - 4));
    std::size_t checkSize = 0;
    while (!options.rest().empty()) {
        const std::uint32_t type = options.littleEndian(2);
        Cursor value(options.take((options.littleEndian(2) + 3) / 4 * 4));
        if (type == fcsType)
            checkSize = 2 * std::min<std::size_t>(value.byte(), 2);
    }
    return header.isIntact() ? ofRadio({header.rest(), frame.missing}, checkSize) : skipped(Skip::Damaged);
}

Unwrapper::Outcome Unwrapper::ofRadio(Layer frame, std::size_t checkSize)
{
    const std::size_t size = frame.bytes.size() + frame.missing;
    const Layer checked = *frame.first(size - std::min(size, checkSize));
    Unwrapped<RadioPayload> payload = radioPayloadOf(checked.bytes, checked.missing);
    if (!payload)
        return skipped(payload.error());
    if (!takeMeshHeaders(*payload))
        return skipped(Skip::Damaged);
    if ((payload->bytes[0] & 0xD8U) == 0xC0)
        return ofLowpanFragment(std::move(*payload));
    return ipv6In(*payload, std::nullopt).and_then([this](Layer packet) { return ofIp(packet); });
}

/// RFC 4944 §5.3. Sizes and offsets are those of the packet before compression.
Unwrapper::Outcome Unwrapper::ofLowpanFragment(RadioPayload payload)
{
    Cursor header(payload.bytes);
    const std::uint32_t first = header.bigEndian(2);
    const std::size_t wholeSize = first & 0x7FFU;
    const bool isFirst = (first & 0x2000U) == 0;
    Bytes identity = toBytes(header.take(2));
    const std::size_t offset = isFirst ? 0 : 8U * header.byte();
    payload.bytes = header.rest();
    if (payload.bytes.empty())
        return skipped(Skip::Damaged);
    append(identity, payload.source);
    append(identity, payload.destination);
    const Unwrapped<Layer> part = isFirst ? ipv6In(payload, wholeSize) : Layer{payload.bytes, payload.missing};
    if (!part)
        return skipped(part.error());
    return joined(std::move(identity), {offset, part->bytes, part->missing, wholeSize}).and_then([this](Layer packet) {
        return ofIp(packet);
    });
}

Unwrapped<Unwrapper::Layer> Unwrapper::ipv6In(const RadioPayload& payload, std::optional<std::size_t> wholeSize)
{
    constexpr unsigned uncompressed = 0x41;
    const unsigned dispatch = payload.bytes[0];
    if (dispatch == uncompressed)
        return Layer{payload.bytes.subspan(1), payload.missing};
    if (dispatch >> 6U == 0) // "Not a LoWPAN frame", such as ZigBee's.
        return skipped(Skip::RadioManagement);
    Unwrapped<Decompressed> restored = decompressIphc(payload, wholeSize);
    if (!restored)
        return skipped(restored.error());
    m_withoutPrefix += restored->lacksPrefix ? 1U : 0U;
    return Layer{m_made.emplace_back(std::move(restored->packet)), payload.missing};
}

} // namespace meshdeck::capture
