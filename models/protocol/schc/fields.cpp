#include "models/protocol/schc/fields.h"

#include "models/protocol/coap/option_names.h"
#include "models/protocol/schc/bits.h"

#include <QHash>

namespace meshdeck::schc {

namespace {

struct Named {
    Field field;
    const char* name;
    const char* identity;
    Place place;
};

constexpr std::array<Named, 35> namedFields{{
    {Field::IpVersion, "IPV6.VER", "ipv6-version", {word::ip, 60, 4}},
    {Field::TrafficClass, "IPV6.TC", "ipv6-trafficclass", {word::ip, 52, 8}},
    {Field::TrafficDs, "IPV6.DS", "ipv6-trafficclass-ds", {word::ip, 54, 6}},
    {Field::TrafficEcn, "IPV6.ECN", "ipv6-trafficclass-ecn", {word::ip, 52, 2}},
    {Field::FlowLabel, "IPV6.FL", "ipv6-flowlabel", {word::ip, 32, 20}},
    {Field::PayloadLength, "IPV6.LEN", "ipv6-payload-length", {word::ip, 16, 16}},
    {Field::NextHeader, "IPV6.NXT", "ipv6-nextheader", {word::ip, 8, 8}},
    {Field::HopLimit, "IPV6.HOP_LMT", "ipv6-hoplimit", {word::ip, 0, 8}},
    {Field::DevPrefix, "IPV6.DEV_PREFIX", "ipv6-devprefix", {word::devPrefix, 0, 64}},
    {Field::DevIid, "IPV6.DEV_IID", "ipv6-deviid", {word::devIid, 0, 64}},
    {Field::AppPrefix, "IPV6.APP_PREFIX", "ipv6-appprefix", {word::appPrefix, 0, 64}},
    {Field::AppIid, "IPV6.APP_IID", "ipv6-appiid", {word::appIid, 0, 64}},
    {Field::DevPort, "UDP.DEV_PORT", "udp-dev-port", {word::transport, 48, 16}},
    {Field::AppPort, "UDP.APP_PORT", "udp-app-port", {word::transport, 32, 16}},
    {Field::UdpLength, "UDP.LEN", "udp-length", {word::transport, 16, 16}},
    {Field::UdpChecksum, "UDP.CKSUM", "udp-checksum", {word::transport, 0, 16}},
    {Field::IcmpType, "ICMPV6.TYPE", "icmpv6-type", {word::transport, 56, 8}},
    {Field::IcmpCode, "ICMPV6.CODE", "icmpv6-code", {word::transport, 48, 8}},
    {Field::IcmpChecksum, "ICMPV6.CKSUM", "icmpv6-checksum", {word::transport, 32, 16}},
    {Field::IcmpUnused, "ICMPV6.UNUSED", "icmpv6-unused", {word::transport, 0, 32}},
    {Field::IcmpIdentifier, "ICMPV6.IDENT", "icmpv6-identifier", {word::transport, 16, 16}},
    {Field::IcmpSequence, "ICMPV6.SEQNO", "icmpv6-sequence", {word::transport, 0, 16}},
    {Field::Version, "COAP.VER", "coap-version", {word::coap, 30, 2}},
    {Field::Type, "COAP.TYPE", "coap-type", {word::coap, 28, 2}},
    {Field::TokenLength, "COAP.TKL", "coap-tkl", {word::coap, 24, 4}},
    {Field::Code, "COAP.CODE", "coap-code", {word::coap, 16, 8}},
    {Field::CodeClass, "COAP.CODE-CLASS", "coap-code-class", {word::coap, 21, 3}},
    {Field::CodeDetail, "COAP.CODE-DETAIL", "coap-code-detail", {word::coap, 16, 5}},
    {Field::MessageId, "COAP.MID", "coap-mid", {word::coap, 0, 16}},
    {Field::Token, "COAP.TOKEN", "coap-token", {word::token, 0, 0}},
    {Field::OptionEnd, "COAP.End", "coap-option-end", {}},
    {Field::OscoreFlags, "COAP.OSCORE_flags", "coap-option-oscore-flags", {}},
    {Field::OscorePiv, "COAP.OSCORE_piv", "coap-option-oscore-piv", {}},
    {Field::OscoreKidContext, "COAP.OSCORE_kidctx", "coap-option-oscore-kidctx", {}},
    {Field::OscoreKid, "COAP.OSCORE_kid", "coap-option-oscore-kid", {}},
}};

const Named* namedAs(Field field)
{
    const auto* found = std::ranges::find(namedFields, field, &Named::field);
    return found == namedFields.end() ? nullptr : found;
}

QString optionPartOf(Field field)
{
    const coap::OptionName* known = coap::nameOf(optionOf(field));
    return known ? known->name : QString("Option-%1").arg(static_cast<unsigned>(optionOf(field)));
}

std::vector<Field> knownFields()
{
    std::vector<Field> fields;
    std::ranges::transform(namedFields, std::back_inserter(fields), &Named::field);
    for (const coap::OptionName& option : coap::optionNames()) {
        if (!isOscore(fieldOf(option.number)))
            fields.push_back(fieldOf(option.number));
    }
    std::ranges::sort(fields);
    return fields;
}

/// Without the module, and with one kind of separator.
QString plainName(const QString& name)
{
    return name.section(':', -1).trimmed().toLower().replace('_', '-').replace('.', '-').replace(' ', '-');
}

} // namespace

std::uint64_t Place::mask() const
{
    return lowBits(bits) << shift;
}

Place placeOf(Field field)
{
    const Named* named = namedAs(field);
    return named ? named->place : Place();
}

Kind kindOf(Field field)
{
    if (field == Field::DevPrefix || field == Field::AppPrefix)
        return Kind::Prefix;
    if (field == Field::DevIid || field == Field::AppIid)
        return Kind::InterfaceId;
    if (!isOption(field))
        return field == Field::Token ? Kind::Opaque : Kind::Number;
    const coap::OptionName* known = coap::nameOf(optionOf(field));
    if (!known || known->format == coap::OptionFormat::Opaque)
        return Kind::Opaque;
    return known->format == coap::OptionFormat::Text ? Kind::Text : Kind::Number;
}

QString nameOf(Field field)
{
    const Named* named = namedAs(field);
    return named ? named->name : "COAP." + optionPartOf(field);
}

QString identityOf(Field field)
{
    using enum coap::OptionNumber;
    const Named* named = namedAs(field);
    const bool isOwn = named ? field == Field::OptionEnd || (field >= Field::IcmpType && field <= Field::IcmpSequence)
                             : !coap::nameOf(optionOf(field)) ||
                                   std::ranges::count(std::array{HopLimit, Echo, RequestTag}, optionOf(field)) > 0;
    return QString(isOwn ? "meshdeck-schc:fid-" : "ietf-schc:fid-") +
           (named ? named->identity : "coap-option-" + optionPartOf(field).toLower().remove("option-"));
}

std::optional<Field> fieldNamed(const QString& name)
{
    static const QHash<QString, Field> known = [] {
        QHash<QString, Field> all{{"coap-version", Field::Version},
                                  {"coap-option-end", Field::OptionEnd},
                                  {"coap-oscore-kidctxt", Field::OscoreKidContext}};
        for (const Field field : knownFields())
            all[plainName(nameOf(field))] = all[plainName(identityOf(field))] = field;
        return all;
    }();
    const QString plain = plainName(name);
    if (known.contains(plain))
        return known.value(plain);
    bool isNumber = false;
    const Field option = fieldOf(coap::OptionNumber{plain.section("coap-option-", 1).toUShort(&isNumber)});
    return isNumber && !isOscore(option) ? std::optional(option) : std::nullopt;
}

QStringList fieldNames()
{
    QStringList names;
    for (const Field field : knownFields())
        names << nameOf(field);
    return names;
}

bool mustBeSent(Field field)
{
    using enum coap::OptionNumber;
    return isOption(field) && std::ranges::count(std::array{ETag, IfMatch, LocationPath, LocationQuery, Block1, Block2},
                                                 optionOf(field)) > 0;
}

} // namespace meshdeck::schc
