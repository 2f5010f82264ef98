#include "tests/fuzz/targets.h"

#include "app/net/socket_channel.h"
#include "models/api/router.h"
#include "models/api/service.pb.h"
#include "models/base/text.h"
#include "models/directory/directory_settings.h"
#include "models/firmware/image.h"
#include "models/fleet/nms.h"
#include "models/fleet/policy_settings.h"
#include "models/jobs/device_job.h"
#include "models/monitoring/fleet_monitor.h"
#include "models/observe/informative.h"
#include "models/observe/observe_settings.h"
#include "models/pm/path_settings.h"
#include "models/protocol/coap/link_format.h"
#include "models/protocol/coap/representation.h"
#include "models/protocol/coap/uri.h"
#include "models/protocol/csmp/describe.h"
#include "models/protocol/oscore/envelope.h"
#include "models/protocol/oscore/header.h"
#include "models/protocol/schc/check.h"
#include "models/protocol/schc/rule_file.h"
#include "models/proxy/proxy_settings.h"
#include "models/query/filter.h"
#include "models/traffic/correlator.h"
#include "models/traffic/dissection.h"
#include "models/traffic/packet_filter.h"

#include "models/dashboards/dashboards.h"
#include "models/dashboards/layout.h"
#include "models/geo/areas.h"
#include "models/geo/geojson.h"
#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/compose.h"
#include "models/protocol/csmp/tlv_types.h"
#include "models/protocol/csmp/value_path.h"
#include "tests/fuzz/file_targets.h"
#include "tests/fuzz/http_target.h"
#include <QCoreApplication>
#include <sys/socket.h>
#include <unistd.h>

namespace meshdeck::fuzz {
namespace {

constexpr Now start{Instant(Seconds(1'800'000'000)), 1s};
constexpr Endpoint sender{{{0x20, 0x01, 0x0D, 0xB8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1}}, 40'000};

QByteArray arrayOf(ByteView input)
{
    return {asText(input).data(), std::ssize(input)};
}

bool coapMessage(ByteView input)
{
    traffic::Record record{.source = sender, .bytes = toBytes(input)};
    traffic::Correlator().label(record);
    for (const traffic::FieldRow& row : traffic::dissect(record, {}))
        require(row.offset + row.size <= input.size(), "a field lies inside its packet");
    traffic::toJson(record, {});
    traffic::briefOf(record);
    const auto message = coap::Message::decode(input);
    if (message) {
        require(std::ranges::equal(message->encode(), input), "a message encodes as it came");
        std::ignore = coap::Uri::ofProxyRequest(*message);
        coap::Representation::of(message->unsignedValue(coap::OptionNumber::ContentFormat), message->payload);
    }
    return message.has_value();
}

/// As a registration, and then as a report of the session that this has opened.
bool tlvs(ByteView input)
{
    static const csmp::PrivateKey key = csmp::PrivateKey::generate();
    fleet::Nms nms({}, {.admission = fleet::Admission::All}, key, [] { return std::uint64_t{1}; }, start);
    monitoring::FleetMonitor watch(nms.news(), {}, start);
    for (const char* path : {"r", "c"})
        nms.receive({.peer = sender, .bytes = coap::request({}, coap::Code::Post, path, toBytes(input)).encode()},
                    start);
    watch.advance(start + 1h);
    const auto split = csmp::splitTlvs(input);
    for (const csmp::TlvView& tlv : split.value_or(std::vector<csmp::TlvView>())) {
        std::ignore = csmp::describe(tlv.id, tlv.value);
        std::ignore = csmp::toJson(tlv.id, tlv.value);
    }
    return split.has_value();
}

bool signature(ByteView input)
{
    static const csmp::PublicKey stranger = csmp::PrivateKey::generate().publicKey();
    require(csmp::verify(input, stranger, start.wall) != csmp::Verdict::Valid, "only the key makes a valid signature");
    return csmp::unwrapSignature(input) || csmp::verify(input, {}, start.wall) == csmp::Verdict::Valid;
}

bool image(ByteView input)
{
    const auto read = firmware::readImage(input);
    require(!read || read->size() == input.size(), "an image has the size of its file");
    return read.has_value();
}

bool links(ByteView input)
{
    const auto read = coap::parseLinks(asText(input));
    std::string written;
    for (const coap::Link& link : read.value_or(std::vector<coap::Link>()))
        coap::appendLink(written, link);
    const auto again = coap::parseLinks(written);
    require(!read || (again && std::ranges::equal(*again, *read, {}, &coap::Link::target, &coap::Link::target)),
            "links that are written can be read");
    require(coap::parseLinksDespiteFlaws(asText(input)).flaw.isEmpty() == read.has_value(), "a flaw is named");
    return read.has_value();
}

bool informative(ByteView input)
{
    std::ignore = observe::Transport::decode(input);
    const auto read = observe::Informative::decode(input);
    const auto again =
        read.and_then([](const auto& payload) { return observe::Informative::decode(payload.encode()); });
    require(!read || (again && again->transport == read->transport), "an informative response can be passed on");
    return read.has_value();
}

bool oscoreOption(ByteView input)
{
    coap::Message message;
    message.add(coap::OptionNumber::Oscore, asText(input));
    std::ignore = oscore::restore(message, input);
    const auto header = oscore::Header::of(message, true);
    if (header) {
        const auto again =
            oscore::Header::of(coap::Message().add(coap::OptionNumber::Oscore, asText(header->encode())), true);
        require(again && again->kid == header->kid && again->partialIv == header->partialIv,
                "an OSCORE option can be written again");
    }
    return header.has_value();
}

bool schcPacket(ByteView input)
{
    static const schc::Codec codec(*schc::readRules(arrayOf(seedsOf("schc-rules").front())));
    bool isKnown = false;
    for (const schc::Direction direction : {schc::Direction::Up, schc::Direction::Down}) {
        std::vector<schc::Codec::Piece> pieces;
        isKnown |= codec.decompress(direction, input, &pieces).has_value();
        if (const auto compressed = codec.compress(direction, input)) {
            const auto restored = codec.decompress(direction, *compressed);
            require(restored && std::ranges::equal(restored->packet, input), "what is compressed is restored");
        }
    }
    return isKnown;
}

bool schcRules(ByteView input)
{
    const auto set = schc::readRules(arrayOf(input));
    if (!set)
        return false;
    const schc::Codec codec(*set);
    schc::check(codec);
    for (const Bytes& packet : seedsOf("schc-packet")) {
        std::ignore = codec.compress(schc::Direction::Up, packet);
        std::ignore = codec.decompress(schc::Direction::Up, packet);
    }
    for (const schc::Dialect dialect : {schc::Dialect::OpenSchc, schc::Dialect::Rfc9363})
        std::ignore = schc::writeRules(*set, dialect).and_then(schc::readRules);
    return true;
}

bool protoFile(ByteView input)
{
    const auto types = csmp::TlvTypes::load("a.proto", {{"a.proto", std::string(asText(input))}}, {{{1, 9}, "M"}});
    if (!types)
        return false;
    const csmp::VendorTlvs inUse({*types});
    std::ignore = csmp::toJson({1, 9}, input);
    for (const csmp::FormField& field : csmp::formOf({1, 9})) {
        std::ignore = csmp::compose({1, 9}, {{field.name, "1"}});
        if (const auto path = csmp::ValuePath::find("e9.1." + field.name))
            path->read(input, start.wall, [](double value) { require(std::isfinite(value), "A value is finite."); });
    }
    return true;
}

bool dashboardFile(ByteView input)
{
    auto dashboard = dashboards::fromFile(arrayOf(input));
    if (!dashboard)
        return false;
    dashboards::arrange(*dashboard);
    require(dashboards::fromFile(dashboards::toFile(*dashboard)).has_value(), "An exported dashboard can be imported.");
    return true;
}

bool geoJson(ByteView input)
{
    const auto file = geo::readGeoJson(arrayOf(input)).and_then([](const auto& features) {
        return geo::areasOf(features, {}, "file");
    });
    const auto areas = file.and_then([](const geo::AreaFile& read) { return geo::Areas().with(read.areas); });
    if (!areas)
        return false;
    for (const auto& area : areas->all()) {
        const geo::Bounds& box = area->shape.bounds();
        const geo::Position probe{(box.south + box.north) / 2, box.west};
        require(!area->shape.contains(probe) || areas->contains(probe), "the index finds each area");
    }
    return true;
}

bool filter(ByteView input)
{
    const QString text = QString::fromUtf8(arrayOf(input));
    const auto devices = query::Filter::parse(text, start.wall, {});
    const auto packets = traffic::PacketFilter::parse(text);
    if (devices)
        std::ignore = devices->matches(
            {.eid = {1},
             .description = fleet::Description("Main St 1", {"lab"}, {.position = geo::Position{48.1, 11.5}}),
             .product = Interned(fleet::Product{.firmware = "6.9.1"}),
             .state = fleet::State::Up});
    if (packets)
        std::ignore = packets->matches({.bytes = seedsOf("coap").front()});
    return devices || packets;
}

/// A client's bytes on the socket, up to the checks of two requests. Real handlers would reach out to the network.
bool control(ByteView input)
{
    bool isHandled = false;
    api::Router router;
    router.answer<api::ChangeSettings>(api::Token::ADMIN, [&](const api::ChangeSettings& request) {
        isHandled = true;
        QMap<QString, QString> changes;
        for (const api::Setting& setting : request.settings())
            changes[toText(setting.name())] = toText(setting.value());
        const settings::Settings all(fleet::policySettings(), fleet::reportSettings(), pm::pathSettings(),
                                     proxy::proxySettings(), observe::observeSettings(),
                                     directory::directorySettings());
        return all.with(changes).map([](const auto&) { return api::ChangeSettings::Reply(); });
    });
    router.answer<api::StartJob>(api::Token::OPERATOR, [&](const api::StartJob& request) {
        isHandled = true;
        return jobs::CheckedCommand::of(request.command()).map([](const auto&) { return api::StartJob::Reply(); });
    });
    std::array<int, 2> ends{};
    require(socketpair(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0, ends.data()) == 0, "there is a socket");
    const net::Descriptor client(ends[0]);
    router.serve(new net::SocketChannel(net::Descriptor(ends[1])));
    send(client.get(), input.data(), input.size(), MSG_NOSIGNAL);
    for (int hop = 0; hop < 3; ++hop)
        QCoreApplication::processEvents();
    return isHandled;
}

} // namespace

const std::map<std::string, Target>& targets()
{
    static const std::map<std::string, Target> all{{"coap", coapMessage},
                                                   {"tlv", tlvs},
                                                   {"signature", signature},
                                                   {"image", image},
                                                   {"link-format", links},
                                                   {"informative", informative},
                                                   {"oscore-option", oscoreOption},
                                                   {"schc-packet", schcPacket},
                                                   {"schc-rules", schcRules},
                                                   {"capture", captureFile},
                                                   {"frames", capturedFrames},
                                                   {"csv", inventoryFile},
                                                   {"xlsx", workbookParts},
                                                   {"values", measuredValues},
                                                   {"geojson", geoJson},
                                                   {"proto", protoFile},
                                                   {"dashboard", dashboardFile},
                                                   {"filter", filter},
                                                   {"http", httpRequest},
                                                   {"control", control}};
    return all;
}

} // namespace meshdeck::fuzz
