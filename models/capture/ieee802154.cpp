#include "models/capture/ieee802154.h"

#include "models/capture/cursor.h"

namespace meshdeck::capture {
namespace {

struct FrameControl {
    explicit FrameControl(std::uint32_t bits)
        : isData((bits & 7U) == 1), isSecured((bits & 8U) != 0), compressesPanId((bits & 0x40U) != 0),
          isOf2015((bits >> 12U & 3U) == 2), lacksSequence(isOf2015 && (bits & 0x100U) != 0),
          hasElements(isOf2015 && (bits & 0x200U) != 0), destinationSize(sizeOfAddress(bits >> 10U & 3U)),
          sourceSize(sizeOfAddress(bits >> 14U & 3U))
    {
    }

    static std::size_t sizeOfAddress(unsigned mode) { return std::array<std::size_t, 4>{0, 0, 2, 8}.at(mode); }

    /// These two follow table 7-2 of IEEE 802.15.4-2015.
    [[nodiscard]] bool hasDestinationPan() const
    {
        if (!isOf2015)
            return destinationSize > 0;
        if (destinationSize == 0)
            return sourceSize == 0 && compressesPanId;
        return !compressesPanId || (sourceSize > 0 && sourceSize + destinationSize < 16);
    }
    [[nodiscard]] bool hasSourcePan() const
    {
        return sourceSize > 0 && !compressesPanId && (!isOf2015 || sourceSize + destinationSize < 16);
    }

    bool isData;
    bool isSecured;
    bool compressesPanId;
    bool isOf2015;
    bool lacksSequence;
    bool hasElements;
    std::size_t destinationSize;
    std::size_t sourceSize;
};

Bytes takeRadioAddress(Cursor& header, bool hasPan, std::size_t size)
{
    header.take(hasPan ? 2 : 0);
    const ByteView address = header.take(size);
    return {address.rbegin(), address.rend()};
}

/// Gives the size of the integrity code at the frame's end.
Unwrapped<std::size_t> takeSecurityHeader(Cursor& header)
{
    const unsigned control = header.byte();
    if ((control & 4U) != 0)
        return skipped(Skip::Encrypted);
    header.take((control & 0x20U) != 0 ? 0 : 4);
    header.take(std::array<std::size_t, 4>{0, 1, 5, 9}.at(control >> 3U & 3U));
    return std::array<std::size_t, 4>{0, 4, 8, 16}.at(control & 3U);
}

/// Says whether payload elements follow.
bool takeHeaderElements(Cursor& header)
{
    enum Terminator { BeforeElements = 0x7E, BeforePayload = 0x7F };
    while (!header.rest().empty()) {
        const std::uint32_t descriptor = header.littleEndian(2);
        header.take(descriptor & 0x7FU);
        if (const std::uint32_t id = descriptor >> 7U & 0xFFU; id == BeforeElements || id == BeforePayload)
            return id == BeforeElements;
    }
    return false;
}

Unwrapped<RadioPayload> payloadInElements(Cursor elements, RadioPayload payload)
{
    enum Group { Mpx = 3, Terminator = 15 };
    constexpr std::uint32_t lowpanId = 0xA0ED;
    while (!elements.rest().empty()) {
        const std::uint32_t descriptor = elements.littleEndian(2);
        const std::size_t size = descriptor & 0x7FFU;
        const std::uint32_t group = descriptor >> 11U & 0xFU;
        const std::size_t absent = size - std::min(size, elements.rest().size());
        Cursor content(elements.take(size - absent));
        if (absent > payload.missing)
            return skipped(Skip::Damaged);
        if (group == Terminator)
            break;
        if (group == Mpx && (content.byte() & 7U) == 0 && content.littleEndian(2) == lowpanId) {
            payload.bytes = content.rest();
            payload.missing = absent;
            return payload;
        }
    }
    payload.bytes = elements.rest();
    return payload;
}

} // namespace

Unwrapped<RadioPayload> radioPayloadOf(ByteView frame, std::size_t missing)
{
    Cursor header(frame);
    const FrameControl control(header.littleEndian(2));
    if (!control.isData)
        return skipped(header.isIntact() ? Skip::RadioManagement : Skip::Damaged);
    header.take(control.lacksSequence ? 0 : 1);
    RadioPayload payload;
    payload.destination = takeRadioAddress(header, control.hasDestinationPan(), control.destinationSize);
    payload.source = takeRadioAddress(header, control.hasSourcePan(), control.sourceSize);
    const Unwrapped<std::size_t> codeSize = control.isSecured ? takeSecurityHeader(header) : 0;
    if (!codeSize)
        return skipped(codeSize.error());
    const std::size_t capturedCode = *codeSize - std::min(*codeSize, missing);
    if (!header.isIntact() || capturedCode > header.rest().size())
        return skipped(Skip::Damaged);
    payload.missing = missing - (*codeSize - capturedCode);

    Cursor body(header.rest().first(header.rest().size() - capturedCode));
    const bool hasPayloadElements = control.hasElements && takeHeaderElements(body);
    if (!body.isIntact())
        return skipped(Skip::Damaged);
    payload.bytes = body.rest();
    Unwrapped<RadioPayload> found = hasPayloadElements ? payloadInElements(body, std::move(payload)) : payload;
    if (found && found->bytes.empty())
        return skipped(Skip::RadioManagement);
    return found;
}

} // namespace meshdeck::capture
