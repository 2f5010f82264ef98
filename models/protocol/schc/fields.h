#pragma once

#include "models/protocol/coap/message.h"

#include <QStringList>

namespace meshdeck::schc {

/// SCHC header compression (RFC 8724) for CoAP (RFC 8824). See docs/compression.md.

/// In the order in which they stand in a packet. Each CoAP option has four numbers, for the parts of the OSCORE option.
enum class Field : std::uint32_t {
    IpVersion,
    TrafficClass,
    TrafficDs,
    TrafficEcn,
    FlowLabel,
    PayloadLength,
    NextHeader,
    HopLimit,
    DevPrefix,
    DevIid,
    AppPrefix,
    AppIid,
    DevPort,
    AppPort,
    UdpLength,
    UdpChecksum,
    IcmpType,
    IcmpCode,
    IcmpChecksum,
    IcmpUnused,
    IcmpIdentifier,
    IcmpSequence,
    Version,
    Type,
    TokenLength,
    Code,
    CodeClass,
    CodeDetail,
    MessageId,
    Token,
    OptionEnd, ///< The draft's examples list the payload marker. It is never sent, whatever the entry says.
    FirstOption = 64,
    OscoreFlags = FirstOption + 4 * 9,
    OscorePiv,
    OscoreKidContext,
    OscoreKid,
};

constexpr Field fieldOf(coap::OptionNumber option)
{
    return Field{static_cast<std::uint32_t>(Field::FirstOption) + 4U * static_cast<std::uint32_t>(option)};
}
constexpr bool isOption(Field field)
{
    return field >= Field::FirstOption;
}
constexpr bool isOscore(Field field)
{
    return field >= Field::OscoreFlags && field <= Field::OscoreKid;
}
constexpr coap::OptionNumber optionOf(Field field)
{
    return static_cast<coap::OptionNumber>(
        (static_cast<std::uint32_t>(field) - static_cast<std::uint32_t>(Field::FirstOption)) / 4);
}

/// The fixed headers are held as eight words, with the device's address and port first whichever way a packet goes.
namespace word {
constexpr std::uint8_t ip = 0, devPrefix = 1, devIid = 2, appPrefix = 3, appIid = 4, transport = 5, coap = 6, token = 7;
}
using Words = std::array<std::uint64_t, 8>;

struct Place {
    std::uint8_t word = 0;
    std::uint8_t shift = 0;
    std::uint8_t bits = 0;

    [[nodiscard]] std::uint64_t mask() const;
};

/// For fields before the options. The token's bits are not known.
Place placeOf(Field field);

/// How a target value is written.
enum class Kind { Number, Prefix, InterfaceId, Text, Opaque };
Kind kindOf(Field field);

/// As in OpenSCHC's files, such as `COAP.Uri-Path`. An option without a name is `COAP.Option-65002`.
QString nameOf(Field field);
/// RFC 9363's identity, with its module.
QString identityOf(Field field);
/// From either, in any letter case.
std::optional<Field> fieldNamed(const QString& name);
QStringList fieldNames();

/// §5.5 and §6.1 forbid a rule to hold these values.
bool mustBeSent(Field field);

} // namespace meshdeck::schc
