#include "models/protocol/schc/packet.h"

#include "models/base/checksum.h"
#include "models/protocol/coap/option_reader.h"

#include <QtEndian>

namespace meshdeck::schc {

namespace {

constexpr std::size_t ipHeaderSize = 40;
constexpr std::uint8_t udpProtocol = 17;
constexpr std::uint8_t icmpProtocol = 58;

/// Between the order on the wire and that of `Words`.
void turnAround(Words& words, Stack stack, Direction direction)
{
    if (direction == Direction::Up)
        return;
    std::swap(words[word::devPrefix], words[word::appPrefix]);
    std::swap(words[word::devIid], words[word::appIid]);
    std::uint64_t& udp = words[word::transport];
    if (stack != Stack::IpIcmp)
        udp = std::uint64_t{std::rotl(static_cast<std::uint32_t>(udp >> 32), 16)} << 32 | (udp & 0xFFFFFFFF);
}

} // namespace

QString nameOf(Stack stack)
{
    const QStringList names{Text::tr("a CoAP message"), Text::tr("an OSCORE plaintext"),
                            Text::tr("an IPv6 packet"), Text::tr("UDP in IPv6"),
                            Text::tr("ICMPv6"),         Text::tr("CoAP in UDP and IPv6")};
    return names[static_cast<int>(stack)];
}

bool Packet::parseIp(Stack stack, Direction direction)
{
    const std::size_t size = ipHeaderSize + (stack == Stack::Ip ? 0 : 8);
    if (payload.size() < size || payload[0] >> 4 != 6 ||
        readBigEndian(payload.subspan(4, 2)) != payload.size() - ipHeaderSize)
        return false;
    if (stack != Stack::Ip && payload[6] != (stack == Stack::IpIcmp ? icmpProtocol : udpProtocol))
        return false;
    qFromBigEndian<std::uint64_t>(payload.data(), static_cast<qsizetype>(size / 8), words.data());
    turnAround(words, stack, direction);
    payload = payload.subspan(size);
    return true;
}

/// A value that is too short for its flags leaves parts short, and together they are still the value.
void Packet::addOscore(ByteView value)
{
    const auto add = [&](Field field, std::size_t size) {
        options.push_back({field, 1, value.first(std::min(size, value.size()))});
        value = value.subspan(options.back().value.size());
    };
    const unsigned flags = value.empty() ? 0 : value[0];
    add(Field::OscoreFlags, 1);
    add(Field::OscorePiv, flags & 7);
    add(Field::OscoreKidContext, (flags & 0x10) != 0 && !value.empty() ? 1U + value[0] : 0);
    add(Field::OscoreKid, value.size());
}

[[gnu::flatten]] bool Packet::parseOptions()
{
    coap::OptionReader reader(payload);
    Field last{};
    unsigned position = 0;
    while (const auto option = reader.next()) {
        const Field field = fieldOf(option->number);
        position = field == last ? position + 1 : 1;
        last = field;
        if (field == Field::OscoreFlags)
            addOscore(option->value);
        else
            options.emplace_back() = {field, position, option->value};
        if (options.size() > maxOptions || (field == Field::OscoreFlags && position > 1))
            return false;
    }
    const ByteView rest = reader.rest();
    payload = rest.subspan(rest.empty() ? 0 : 1);
    return rest.empty() || (rest.size() > 1 && rest[0] == coap::OptionReader::payloadMarker);
}

bool Packet::parse(Stack stack, Direction direction, ByteView bytes)
{
    payload = bytes;
    if (hasIp(stack) && !parseIp(stack, direction))
        return false;
    if (hasCoapHeader(stack)) {
        if (payload.size() < 4)
            return false;
        words[word::coap] = qFromBigEndian<std::uint32_t>(payload.data());
        if (payload[0] >> 6 != 1 || tokenLength() > 8 || payload.size() < 4 + tokenLength())
            return false;
        for (const std::uint8_t byte : payload.subspan(4, tokenLength()))
            words[word::token] = words[word::token] << 8 | byte;
        payload = payload.subspan(4 + tokenLength());
    } else if (stack == Stack::Plaintext) {
        if (payload.empty())
            return false;
        words[word::coap] = std::uint64_t{payload[0]} << 16;
        payload = payload.subspan(1);
    }
    return !hasOptions(stack) || parseOptions();
}

Result<Bytes> Packet::assembleCoap(Stack stack) const
{
    if (tokenLength() > 8)
        return fail(Text::tr("It gives a token of %1 bytes, and CoAP allows 8.").arg(tokenLength()));
    coap::Message message{.payload = toBytes(payload)};
    appendBigEndian(message.token, words[word::token], tokenLength());
    Field last{};
    for (const Option& option : options) {
        if (!isOscore(last) || !isOscore(option.field))
            message.options.push_back({optionOf(option.field)});
        last = option.field;
        append(message.options.back().value, option.value);
    }
    Bytes bytes = message.encode();
    qToBigEndian(static_cast<std::uint32_t>(words[word::coap]), bytes.data());
    if (stack == Stack::Plaintext) {
        bytes[3] = bytes[1];
        bytes.erase(bytes.begin(), bytes.begin() + 3);
    }
    return bytes;
}

Result<Bytes> Packet::assemble(Stack stack, Direction direction, const Words& computed) const
{
    Result<Bytes> inner = hasOptions(stack) ? assembleCoap(stack) : toBytes(payload);
    if (!inner || !hasIp(stack))
        return inner;
    const std::size_t length = inner->size() + (stack == Stack::Ip ? 0 : 8);
    if (length > 0xFFFF)
        return fail(Text::tr("It is too long for an IPv6 packet."));
    const bool isIcmp = stack == Stack::IpIcmp;
    Words filled = words;
    filled[word::ip] |= length << 16 & computed[word::ip];
    filled[word::transport] |= length << 16 & computed[word::transport];
    turnAround(filled, stack, direction);
    Bytes bytes;
    for (std::size_t index = 0; index < (stack == Stack::Ip ? 5U : 6U); ++index)
        appendBigEndian(bytes, filled.at(index), 8);
    append(bytes, *inner);
    if ((computed[word::transport] & placeOf(isIcmp ? Field::IcmpChecksum : Field::UdpChecksum).mask()) != 0)
        qToBigEndian(transportChecksum(ByteView(bytes).subspan(8, 32), isIcmp ? icmpProtocol : udpProtocol,
                                       ByteView(bytes).subspan(ipHeaderSize)),
                     &bytes[ipHeaderSize + (isIcmp ? 2 : 6)]);
    return bytes;
}

} // namespace meshdeck::schc
