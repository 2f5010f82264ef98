#include "models/observe/informative.h"

#include "models/base/cbor.h"
#include "models/protocol/coap/uri.h"
#include "models/protocol/oscore/primitives.h"
#include "models/protocol/oscore/signature.h"

namespace meshdeck::observe {

namespace {

constexpr std::uint16_t defaultPort = coap::Uri::plainPort;
constexpr int udp = 1;
constexpr int coapScheme = -1;
constexpr QCborTag addressTag{260};

struct Labels {
    int transport, phantom, last, joinUri, oscoreGroup, signature, aead, hkdf;
};
constexpr Labels draftLabels{3, 1, 2, 4, 5, 7, 11, 12};
constexpr Labels laterLabels{0, 1, 2, 5, 6, 11, 10, 8};
constexpr int nextNotBeforeLabel = 3;
constexpr int endingLabel = 4;

std::optional<Endpoint> endpointIn(const QCborValue& address, const QCborValue& port)
{
    const auto bytes = bytesIn(address.isTag() && address.tag() == addressTag ? address.taggedValue() : address);
    const auto ip = bytes ? IpAddress::fromBytes(*bytes) : std::nullopt;
    const qint64 number = port.isUndefined() ? defaultPort : (port.isInteger() ? port.toInteger() : 0);
    return ip && number > 0 && number <= 0xFFFF ? std::optional(Endpoint{*ip, static_cast<std::uint16_t>(number)})
                                                : std::nullopt;
}

std::optional<Endpoint> endpointInCri(const QCborValue& cri)
{
    if (!cri.isArray() || cri[0] != coapScheme)
        return std::nullopt;
    return cri[1].isArray() ? endpointIn(cri[1][0], cri[1][1]) : endpointIn(cri[1], cri[2]);
}

Result<Transport> transportIn(const QCborValue& info)
{
    const bool isDraft = info[0].isInteger();
    if (!info.isArray() || (isDraft && info[0] != udp))
        return fail(Text::tr("Its tp_info is missing, or not for UDP."));
    const auto token = bytesIn(info[isDraft ? 1 : 2]);
    const auto server = isDraft ? endpointIn(info[2], info[3]) : endpointInCri(info[0]);
    const auto group = isDraft ? endpointIn(info[4], info[5]) : endpointInCri(info[1]);
    if (!token || token->size() > 8 || !server || !group)
        return fail(Text::tr("Its tp_info lacks a valid token, server or group."));
    const IpAddress& source = server->address;
    if (source.isMulticast() || source.isUnspecified() || source.isLinkLocal() ||
        source.isV4() != group->address.isV4())
        return fail(
            Text::tr("Notifications to %1 cannot come from %2.").arg(group->address.toString(), source.toString()));
    return coap::checkGroup(group->address).map([&] { return Transport{*token, *server, *group}; });
}

QCborArray arrayOf(const Transport& transport, Encoding encoding)
{
    const auto bytesOf = [](const Endpoint& end) {
        return byteString(ByteView(end.address.bytes).last(end.address.isV4() ? 4 : 16));
    };
    const auto withPort = [](QCborArray items, const Endpoint& end) {
        return end.port == defaultPort ? items : items << end.port;
    };
    const auto& [token, server, group] = transport;
    if (encoding == Encoding::WorkingGroup)
        return {withPort({coapScheme, bytesOf(server)}, server), withPort({coapScheme, bytesOf(group)}, group),
                byteString(token)};
    return withPort({udp, byteString(token), QCborValue(addressTag, bytesOf(server)), server.port,
                     QCborValue(addressTag, bytesOf(group))},
                    group);
}

/// §2.2.1
QCborValue withoutTransport(const coap::Message& message)
{
    Bytes bytes = coap::Message{.options = message.options, .payload = message.payload}.encode();
    bytes[3] = static_cast<std::uint8_t>(message.code);
    return byteString(ByteView(bytes).subspan(3));
}

std::optional<coap::Message> rebuilt(const QCborValue& value, const Bytes& token, bool isRequest)
{
    const Bytes bytes = bytesIn(value).value_or(Bytes());
    if (bytes.empty())
        return std::nullopt;
    Bytes datagram{0x50, bytes[0], 0, 0};
    append(datagram, ByteView(bytes).subspan(1));
    if (!isRequest && datagram[1] == 0x25) // The draft's examples have this for 2.05.
        datagram[1] = static_cast<std::uint8_t>(coap::Code::Content);
    auto message = coap::Message::decode(datagram);
    if (!message || (isRequest ? !coap::isRequest(message->code) : !coap::isSuccess(message->code)))
        return std::nullopt;
    message->token = token;
    return *message;
}

} // namespace

Result<Transport> Transport::decode(ByteView value)
{
    return decodeCbor(value).and_then(transportIn);
}

Bytes Transport::encode(Encoding encoding) const
{
    return encodeCbor(arrayOf(*this, encoding));
}

bool Informative::isIn(const coap::Message& response, const Config& config)
{
    return response.code == coap::Code::ServiceUnavailable &&
           response.unsignedValue(coap::OptionNumber::ContentFormat) ==
               static_cast<std::uint32_t>(config.informativeFormat);
}

Result<Informative> Informative::decode(ByteView payload)
{
    const auto tree = decodeCbor(payload);
    if (!tree || !tree->isMap())
        return fail(tree ? Text::tr("It is no CBOR map.") : tree.error().message);
    const QCborMap map = tree->toMap();
    const bool isLater = map.contains(laterLabels.transport);
    const Labels& labels = isLater ? laterLabels : draftLabels;
    const auto transport = transportIn(map[labels.transport]);
    if (!transport)
        return fail(transport);

    Informative read{isLater ? Encoding::WorkingGroup : Encoding::Draft04, *transport,
                     rebuilt(map[labels.phantom], transport->token, true),
                     rebuilt(map[labels.last], transport->token, false)};
    if (!read.phantom && (!isLater || map.contains(labels.phantom)))
        return fail(Text::tr("Its ph_req is missing, or is no request."));
    if (!read.last && (!isLater || map.contains(labels.last)))
        return fail(Text::tr("Its last_notif is missing, or is no notification."));
    const auto secondsIn = [&](int label) {
        return Seconds(std::llround(std::clamp(map[label].toDouble(), 0.0, 1e11)));
    };
    if (isLater && map[nextNotBeforeLabel].isInteger())
        read.nextNotBefore = secondsIn(nextNotBeforeLabel);
    if (isLater && std::isfinite(map[endingLabel].toDouble(qQNaN())))
        read.ending = Instant(secondsIn(endingLabel));
    if (map[labels.joinUri].isString() && map[labels.oscoreGroup].isString()) {
        read.joinUri = map[labels.joinUri].toString().toStdString();
        read.oscoreGroup = map[labels.oscoreGroup].toString().toStdString();
        read.signatureAlgorithm = static_cast<int>(map[labels.signature].toInteger());
    }
    return read;
}

Bytes Informative::encode() const
{
    const bool isLater = encoding == Encoding::WorkingGroup;
    const Labels& labels = isLater ? laterLabels : draftLabels;
    std::map<int, QCborValue> fields{{labels.transport, arrayOf(transport, encoding)}};
    if (phantom)
        fields[labels.phantom] = withoutTransport(*phantom);
    if (last)
        fields[labels.last] = withoutTransport(*last);
    if (!oscoreGroup.empty()) {
        const bool isEd = signatureAlgorithm == static_cast<int>(oscore::SignatureAlgorithm::EdDsa);
        fields.insert({{labels.joinUri, QString::fromStdString(joinUri)},
                       {labels.oscoreGroup, QString::fromStdString(oscoreGroup)},
                       {labels.signature, signatureAlgorithm},
                       {labels.aead, oscore::aeadAlgorithm},
                       {labels.hkdf, isLater ? 5 : -10}}); // SHA-256, as HMAC or as HKDF.
        if (!isLater)
            fields.insert({{8, isEd ? 6 : 1}, {9, isEd ? 1 : 2}}); // The curve and the key type.
    }
    QCborMap map;
    for (const auto& [label, value] : fields)
        map.insert(label, value);
    return encodeCbor(map);
}

} // namespace meshdeck::observe
