#include "models/traffic/record.h"
#include "models/protocol/coap/option_reader.h"

namespace meshdeck::traffic {

Record Record::of(const api::SeenPacket& packet)
{
    const auto endOf = [](const std::string& address, std::uint32_t port) {
        return Endpoint{IpAddress::fromBytes(asBytes(address)).value_or(IpAddress()), static_cast<std::uint16_t>(port)};
    };
    Record record{Micros(packet.time_us()),
                  endOf(packet.source(), packet.source_port()),
                  endOf(packet.destination(), packet.destination_port()),
                  toBytes(asBytes(packet.data())),
                  packet.sent(),
                  packet.dtls()};
    if (packet.schc())
        record.schc = {packet.sent() ? schc::Direction::Down : schc::Direction::Up, packet.rule_set(),
                       toBytes(asBytes(packet.message())), QString::fromStdString(packet.problem())};
    return record;
}

void Record::writeTo(api::SeenPacket& packet) const
{
    packet.set_time_us(time.count());
    packet.set_source(std::string(asText(source.address.bytes)));
    packet.set_source_port(source.port);
    packet.set_destination(std::string(asText(destination.address.bytes)));
    packet.set_destination_port(destination.port);
    packet.set_data(std::string(asText(bytes)));
    packet.set_sent(wasSent.value_or(false));
    packet.set_dtls(wasInDtls);
    if (!schc)
        return;
    packet.set_schc(true);
    packet.set_rule_set(schc->ruleSet);
    packet.set_message(std::string(asText(schc->message)));
    packet.set_problem(schc->problem.toStdString());
}

Result<coap::Message> Record::decoded() const
{
    Result<coap::Message> whole = coap::Message::decode(message());
    if (!schc && !mayBeCoap)
        return fail(whole ? Text::tr("The datagram's code or port is not CoAP's.") : whole.error().message);
    if (whole || missing == 0 || schc)
        return whole;
    // It is cut in an option, or just after the payload's marker.
    const std::size_t headerSize = std::min<std::size_t>(4 + (bytes[0] & 0xFU), bytes.size());
    coap::OptionReader options(ByteView(bytes).subspan(headerSize));
    std::size_t readable = headerSize;
    while (options.next())
        readable = bytes.size() - options.rest().size();
    return coap::Message::decode(ByteView(bytes).first(readable));
}

QString Record::noteOfCut() const
{
    return missing == 0
               ? QString()
               : Text::tr("Only %1 of its %2 bytes were captured.").arg(bytes.size()).arg(bytes.size() + missing);
}

void Record::decompress(const schc::Codec& codec, const std::string& ruleSet, std::uint16_t gatewayPort)
{
    if (source.port != gatewayPort && destination.port != gatewayPort)
        return;
    const auto direction = destination.port == gatewayPort ? schc::Direction::Up : schc::Direction::Down;
    const auto restored = codec.decompress(direction, bytes);
    schc = {direction, ruleSet, restored ? toBytes(coapIn(*restored, direction)) : Bytes(),
            restored ? QString() : restored.error().message};
}

ByteView coapIn(const schc::Codec::Restored& restored, schc::Direction direction)
{
    schc::Packet packet;
    return hasIp(restored.stack.value_or(schc::Stack::Ip)) &&
                   packet.parse(schc::Stack::IpUdp, direction, restored.packet)
               ? packet.payload
               : restored.packet;
}

} // namespace meshdeck::traffic
