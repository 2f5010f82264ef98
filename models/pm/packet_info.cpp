#include "models/pm/packet_info.h"

#include "models/protocol/coap/option_reader.h"

namespace meshdeck::pm {

PacketInfo PacketInfo::of(const coap::Message& message, coap::OptionNumber option, Micros time)
{
    return {time, message.type, message.code, message.id, fingerprint(message.token), Mark::of(message, option)};
}

std::optional<PacketInfo> PacketInfo::skim(ByteView datagram, const Config& config, Micros time)
{
    if (datagram.size() < 4 || datagram[0] >> 6 != 1)
        return std::nullopt;
    const std::size_t tokenSize = datagram[0] & 0xFU;
    const int codeClass = datagram[1] >> 5;
    if (tokenSize > 8 || datagram.size() < 4 + tokenSize || datagram[1] == 0 || codeClass == 1 || codeClass == 3 ||
        codeClass > 5)
        return std::nullopt;

    PacketInfo seen{time, static_cast<coap::Type>(datagram[0] >> 4 & 3), static_cast<coap::Code>(datagram[1]),
                    static_cast<std::uint16_t>(readBigEndian(datagram.subspan(2, 2))),
                    fingerprint(datagram.subspan(4, tokenSize))};
    coap::OptionReader reader(datagram.subspan(4 + tokenSize));
    while (const auto option = reader.next()) {
        if (option->number == coap::OptionNumber::ProxyUri || option->number == coap::OptionNumber::ProxyScheme)
            seen.isForProxy = true;
        else if (!seen.mark && (option->number == config.option || option->number == config.safeOption))
            seen.mark = Mark::decode(option->value);
    }
    return seen;
}

std::uint32_t PacketInfo::key() const
{
    const std::uint64_t header = std::uint64_t{id} << 1 | (type == coap::Type::Acknowledgement ? 1 : 0);
    return static_cast<std::uint32_t>((token ^ (header + 1) * 0xD6E8FEB86659FD93) * 0x9E3779B97F4A7C15 >> 32);
}

} // namespace meshdeck::pm
