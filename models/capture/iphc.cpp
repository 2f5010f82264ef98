#include "models/capture/iphc.h"

#include "models/capture/cursor.h"

#include <QtEndian>

namespace meshdeck::capture {
namespace {

using Address = std::array<std::uint8_t, 16>;

void putAt(Address& address, std::size_t offset, ByteView bytes)
{
    std::ranges::copy(bytes, address.begin() + static_cast<std::ptrdiff_t>(offset));
}

/// With the interface ID that RFC 6282 §3.2.2 makes of a radio's address.
Address addressOfRadio(ByteView radio)
{
    Address address{};
    putAt(address, 16 - radio.size(), radio);
    if (radio.size() == 8)
        address[8] ^= 2U;
    else
        putAt(address, 11, std::array<std::uint8_t, 2>{0xFF, 0xFE});
    return address;
}

class IphcReader {
public:
    explicit IphcReader(const RadioPayload& payload)
        : m_in(payload.bytes), m_source(addressOfRadio(payload.source)),
          m_destination(addressOfRadio(payload.destination))
    {
    }

    Unwrapped<Decompressed> read(std::size_t missing, std::optional<std::size_t> wholeSize)
    {
        constexpr int mostHeaders = 16;
        Unwrapped<bool> hasNext = readIpv6();
        for (int headers = 1; hasNext && *hasNext && m_in.isIntact(); ++headers)
            hasNext = headers < mostHeaders ? readNextHeader() : skipped(Skip::Damaged);
        if (!m_in.isIntact() || !hasNext)
            return skipped(m_in.isIntact() ? hasNext.error() : Skip::Damaged);
        append(m_out, m_in.rest());
        const std::size_t size = wholeSize.value_or(m_out.size() + missing);
        if (size < m_out.size() || size > 0xFFFF)
            return skipped(Skip::Damaged);
        for (const auto& [place, from] : m_lengths)
            qToBigEndian(static_cast<std::uint16_t>(size - from), &m_out[place]);
        return Decompressed{std::move(m_out), m_lacksPrefix};
    }

private:
    /// These three say whether the next header is compressed too.
    Unwrapped<bool> readIpv6()
    {
        const std::uint32_t bits = m_in.bigEndian(2);
        if (bits >> 13U != 3)
            return skipped(Skip::UnknownLowpan);
        m_in.take((bits & 0x80U) != 0 ? 1 : 0); // The numbers of the contexts.
        const std::size_t start = m_out.size();
        appendBigEndian(m_out, std::uint32_t{6} << 28U | readClassAndLabel(bits >> 11U & 3U), 4);
        appendBigEndian(m_out, 0, 2);
        m_lengths.emplace_back(start + 4, start + 40);
        const bool isNextCompressed = (bits & 0x400U) != 0;
        m_nextHeaderAt = m_out.size();
        m_out.push_back(isNextCompressed ? 0 : m_in.byte());
        const unsigned hopMode = bits >> 8U & 3U;
        m_out.push_back(hopMode == 0 ? m_in.byte() : std::array<std::uint8_t, 4>{0, 1, 64, 255}.at(hopMode));
        m_source = readUnicast((bits & 0x40U) != 0, bits >> 4U & 3U, m_source);
        const bool hasContext = (bits & 4U) != 0;
        m_destination =
            (bits & 8U) != 0 ? readMulticast(hasContext, bits & 3U) : readUnicast(hasContext, bits & 3U, m_destination);
        append(m_out, m_source);
        append(m_out, m_destination);
        return isNextCompressed;
    }

    Unwrapped<bool> readNextHeader()
    {
        constexpr std::array<std::uint8_t, 8> extensions{0, 43, 44, 60, 135, 255, 255, 41};
        const unsigned id = m_in.byte();
        if (id >> 3U == 0x1E) {
            m_out[m_nextHeaderAt] = 17;
            readUdp(id);
            return false;
        }
        const std::uint8_t protocol = extensions.at(id >> 1U & 7U);
        if (id >> 4U != 0xE || protocol == 255)
            return skipped(Skip::UnknownLowpan);
        m_out[m_nextHeaderAt] = protocol;
        return protocol == 41 ? readIpv6() : readExtension((id & 1U) != 0);
    }

    Unwrapped<bool> readExtension(bool isNextCompressed)
    {
        m_nextHeaderAt = m_out.size();
        m_out.push_back(isNextCompressed ? 0 : m_in.byte());
        const std::size_t size = m_in.byte();
        const std::size_t padding = (8 - (size + 2) % 8) % 8;
        m_out.push_back(static_cast<std::uint8_t>((size + 2 + padding) / 8 - 1));
        append(m_out, m_in.take(size));
        Bytes pad(padding); // Pad1, or else PadN.
        if (padding > 1) {
            pad[0] = 1;
            pad[1] = static_cast<std::uint8_t>(padding - 2);
        }
        append(m_out, pad);
        return isNextCompressed;
    }

    void readUdp(unsigned id)
    {
        m_lengths.emplace_back(m_out.size() + 4, m_out.size());
        if ((id & 3U) == 3) {
            const unsigned both = m_in.byte();
            appendBigEndian(m_out, 0xF0B0U | both >> 4U, 2);
            appendBigEndian(m_out, 0xF0B0U | (both & 0xFU), 2);
        } else {
            for (const bool isShort : {(id & 2U) != 0, (id & 1U) != 0})
                appendBigEndian(m_out, isShort ? 0xF000U | m_in.byte() : m_in.bigEndian(2), 2);
        }
        appendBigEndian(m_out, 0, 2);
        appendBigEndian(m_out, (id & 4U) != 0 ? 0 : m_in.bigEndian(2), 2);
    }

    /// 6LoWPAN has the ECN bits first, and IPv6 last.
    std::uint32_t readClassAndLabel(unsigned mode)
    {
        if (mode == 3)
            return 0;
        const std::uint32_t bits = m_in.bigEndian(std::array<std::size_t, 3>{4, 3, 1}.at(mode));
        const std::uint32_t first = bits >> std::array{24U, 16U, 0U}.at(mode) & (mode == 1 ? 0xC0U : 0xFFU);
        return ((first & 0x3FU) << 2U | first >> 6U) << 20U | (mode == 2 ? 0 : bits & 0xFFFFFU);
    }

    /// `outer` is the address of the header that this one is inside.
    Address readUnicast(bool hasContext, unsigned mode, const Address& outer)
    {
        Address address{};
        if (mode == 0) {
            putAt(address, 0, m_in.take(hasContext ? 0 : 16));
            return address;
        }
        if (mode == 3)
            putAt(address, 8, ByteView(outer).last(8));
        else if (mode == 2)
            address = addressOfRadio(m_in.take(2));
        else
            putAt(address, 8, m_in.take(8));
        if (!hasContext)
            putAt(address, 0, std::array<std::uint8_t, 2>{0xFE, 0x80});
        m_lacksPrefix |= hasContext;
        return address;
    }

    Address readMulticast(bool hasContext, unsigned mode)
    {
        Address address{0xFF, 0x02};
        if (hasContext) {
            putAt(address, 1, m_in.take(2));
            putAt(address, 12, m_in.take(4));
            m_lacksPrefix = true;
            return address;
        }
        if (mode == 1 || mode == 2)
            address[1] = m_in.byte();
        const std::size_t size = std::array<std::size_t, 4>{16, 5, 3, 1}.at(mode);
        putAt(address, 16 - size, m_in.take(size));
        return address;
    }

    Cursor m_in;
    Address m_source;
    Address m_destination;
    Bytes m_out;
    std::size_t m_nextHeaderAt = 0;
    /// Where each length stands, and from where it counts.
    std::vector<std::pair<std::size_t, std::size_t>> m_lengths;
    bool m_lacksPrefix = false;
};

} // namespace

Unwrapped<Decompressed> decompressIphc(const RadioPayload& payload, std::optional<std::size_t> wholeSize)
{
    return IphcReader(payload).read(payload.missing, wholeSize);
}

} // namespace meshdeck::capture
