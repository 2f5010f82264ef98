#include "models/capture/frame_reader.h"

#include "models/capture/cursor.h"

#include <cmath>

namespace meshdeck::capture {
namespace {

constexpr std::uint32_t sectionHeader = 0x0A0D0D0A;

/// In the byte order of the machine that wrote the file.
class Numbers : public Cursor {
public:
    Numbers(ByteView bytes, bool isBigEndian) : Cursor(bytes), m_isBigEndian(isBigEndian) {}

    std::uint32_t number(std::size_t size = 4) { return m_isBigEndian ? bigEndian(size) : littleEndian(size); }
    std::uint64_t longNumber()
    {
        const std::uint64_t first = number();
        const std::uint64_t second = number();
        return m_isBigEndian ? first << 32U | second : second << 32U | first;
    }

private:
    bool m_isBigEndian;
};

QString endsInPacket()
{
    return Text::tr("it ends inside a packet");
}

QString impossibleLength()
{
    return Text::tr("a length is impossible");
}

class PcapReader final : public FrameReader {
public:
    static constexpr std::uint32_t inMicros = 0xA1B2C3D4;
    static constexpr std::uint32_t inNanos = 0xA1B23C4D;
    static constexpr std::uint32_t withLongRecords = 0xA1B2CD34; ///< As some routers still write it.
    static constexpr std::size_t headerSize = 24;

    PcapReader(PackedFile& file, bool isBigEndian) : m_file(file), m_isBigEndian(isBigEndian)
    {
        Numbers header(file.take(headerSize), isBigEndian);
        m_magic = header.number();
        header.take(16);
        m_linkType = header.number() & 0xFFFFU;
    }

    std::optional<Frame> next() override
    {
        const std::size_t recordSize = m_magic == withLongRecords ? 24 : 16;
        const ByteView start = m_file.take(recordSize);
        if (start.empty())
            return std::nullopt;
        Numbers record(start, m_isBigEndian);
        const Seconds seconds(record.number());
        const Micros fraction(record.number() / (m_magic == inNanos ? 1000 : 1));
        const std::size_t captured = record.number();
        const std::size_t original = record.number();
        if (captured > maxBlockSize) {
            damage = impossibleLength();
            return std::nullopt;
        }
        const ByteView bytes = m_file.take(captured);
        if (start.size() < recordSize || bytes.size() < captured) {
            damage = endsInPacket();
            return std::nullopt;
        }
        return Frame{seconds + fraction, m_linkType, 0, bytes, std::max(original, captured) - captured};
    }

private:
    PackedFile& m_file;
    bool m_isBigEndian;
    std::uint32_t m_magic = 0;
    std::uint32_t m_linkType = 0;
};

class PcapngReader final : public FrameReader {
public:
    explicit PcapngReader(PackedFile& file) : m_file(file) {}

    std::optional<Frame> next() override
    {
        enum Block { InterfaceDescription = 1, ObsoletePacket = 2, SimplePacket = 3, EnhancedPacket = 6 };
        while (damage.isEmpty()) {
            const auto block = nextBlock();
            if (!block)
                break;
            const auto& [type, body] = *block;
            if (type == InterfaceDescription)
                addInterface(body);
            else if (type == SimplePacket)
                return simplePacketIn(body);
            else if (type == EnhancedPacket || type == ObsoletePacket)
                return packetIn(body, type == ObsoletePacket);
        }
        return std::nullopt;
    }

private:
    struct Interface {
        std::uint32_t linkType = 0;
        std::uint32_t snapshotLength = 0;
        long double microsInTick = 1;
        std::int64_t offsetSeconds = 0;
    };

    /// Its type and its body.
    std::optional<std::pair<std::uint32_t, ByteView>> nextBlock()
    {
        constexpr std::size_t framing = 12;
        const ByteView start = m_file.peek(framing);
        if (start.empty())
            return std::nullopt;
        if (start.size() == framing && Cursor(start).bigEndian(4) == sectionHeader) {
            m_isBigEndian = start[8] == 0x1A;
            m_earlierInterfaces += static_cast<std::uint32_t>(m_interfaces.size());
            m_interfaces.clear();
        }
        Numbers header(start, m_isBigEndian);
        const std::uint32_t type = header.number();
        const std::size_t size = start.size() == framing ? header.number() : framing;
        if (size < framing || size > maxBlockSize) {
            damage = impossibleLength();
            return std::nullopt;
        }
        const ByteView block = m_file.take(size);
        if (block.size() < size || Numbers(block.last(4), m_isBigEndian).number() != size) {
            damage = block.size() < size ? endsInPacket() : impossibleLength();
            return std::nullopt;
        }
        return std::pair(type, block.subspan(8, size - framing));
    }

    void addInterface(ByteView body)
    {
        enum Option { TimeResolution = 9, TimeOffset = 14 };
        Numbers fields(body, m_isBigEndian);
        Interface interface{fields.number(2)};
        fields.take(2);
        interface.snapshotLength = fields.number();
        while (fields.rest().size() >= 4) {
            const std::uint32_t code = fields.number(2);
            const std::size_t size = fields.number(2);
            Numbers value(fields.take((size + 3) / 4 * 4), m_isBigEndian);
            if (code == TimeResolution) {
                const unsigned exponent = value.byte();
                interface.microsInTick = 1e6L / std::pow(exponent >= 0x80 ? 2.0L : 10.0L, exponent & 0x7FU);
            } else if (code == TimeOffset) {
                interface.offsetSeconds = static_cast<std::int64_t>(value.longNumber());
            }
        }
        if (m_interfaces.size() == maxInterfaces)
            damage = Text::tr("it has too many interfaces");
        m_interfaces.push_back(interface);
    }

    std::optional<Frame> frameOn(std::uint32_t number, std::uint64_t ticks, Numbers& fields, std::size_t captured,
                                 std::size_t original)
    {
        constexpr long double latest = 1e17L;
        const ByteView bytes = fields.take(captured);
        if (number >= m_interfaces.size() || !fields.isIntact()) {
            damage =
                fields.isIntact() ? Text::tr("a packet names an interface that is not described") : impossibleLength();
            return std::nullopt;
        }
        const Interface& interface = m_interfaces[number];
        const long double micros = static_cast<long double>(ticks) * interface.microsInTick +
                                   1e6L * static_cast<long double>(interface.offsetSeconds);
        return Frame{Micros(std::llround(std::clamp(micros, 0.0L, latest))), interface.linkType,
                     m_earlierInterfaces + number, bytes, std::max(original, captured) - captured};
    }

    std::optional<Frame> packetIn(ByteView body, bool isObsolete)
    {
        Numbers fields(body, m_isBigEndian);
        const std::uint32_t interface = fields.number(isObsolete ? 2 : 4);
        fields.take(isObsolete ? 2 : 0);
        const std::uint64_t high = fields.number();
        const std::uint64_t ticks = high << 32U | fields.number();
        const std::size_t captured = fields.number();
        const std::size_t original = fields.number();
        return frameOn(interface, ticks, fields, captured, original);
    }

    std::optional<Frame> simplePacketIn(ByteView body)
    {
        Numbers fields(body, m_isBigEndian);
        const std::size_t original = fields.number();
        std::size_t captured = std::min(original, fields.rest().size());
        if (!m_interfaces.empty() && m_interfaces.front().snapshotLength > 0)
            captured = std::min<std::size_t>(captured, m_interfaces.front().snapshotLength);
        return frameOn(0, 0, fields, captured, original);
    }

    PackedFile& m_file;
    bool m_isBigEndian = false;
    std::vector<Interface> m_interfaces;
    std::uint32_t m_earlierInterfaces = 0;
};

} // namespace

std::unique_ptr<FrameReader> FrameReader::of(PackedFile& file)
{
    const ByteView start = file.peek(PcapReader::headerSize);
    if (start.size() < PcapReader::headerSize)
        return nullptr;
    if (Cursor(start).bigEndian(4) == sectionHeader)
        return std::make_unique<PcapngReader>(file);
    for (const bool isBigEndian : {false, true}) {
        const std::uint32_t magic = Numbers(start, isBigEndian).number();
        if (magic == PcapReader::inMicros || magic == PcapReader::inNanos || magic == PcapReader::withLongRecords)
            return std::make_unique<PcapReader>(file, isBigEndian);
    }
    return nullptr;
}

} // namespace meshdeck::capture
