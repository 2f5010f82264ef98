#include "models/base/checksum.h"

namespace meshdeck {

std::uint16_t internetChecksum(std::initializer_list<ByteView> parts)
{
    std::uint64_t sum = 0;
    for (const ByteView part : parts) {
        for (std::size_t index = 0; index < part.size(); ++index)
            sum += index % 2 == 0 ? std::uint64_t{part[index]} << 8 : part[index];
    }
    while (sum > 0xFFFF)
        sum = (sum >> 16) + (sum & 0xFFFF);
    return static_cast<std::uint16_t>(~sum);
}

std::uint16_t transportChecksum(ByteView addresses, std::uint8_t protocol, ByteView segment)
{
    Bytes pseudoHeader{0, protocol};
    appendBigEndian(pseudoHeader, segment.size(), 4);
    const std::uint16_t sum = internetChecksum({addresses, pseudoHeader, segment});
    return sum == 0 && protocol == 17 ? 0xFFFF : sum; // In UDP, 0 means that there is none.
}

} // namespace meshdeck
