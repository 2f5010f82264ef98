#include "models/api/frame.pb.h"
#include "models/api/jobs.pb.h"
#include "models/api/service.pb.h"
#include "models/capture/capture_writing.h"
#include "models/firmware/image.h"
#include "models/observe/informative.h"
#include "models/protocol/csmp/signing.h"
#include "models/protocol/csmp/tlvs.pb.h"
#include "models/protocol/schc/codec.h"
#include "models/protocol/schc/rule_file.h"
#include "models/simulation/simulation.h"
#include "tests/fuzz/targets.h"

#include <QtEndian>

namespace meshdeck::fuzz {
namespace {

using Seeds = std::vector<Bytes>;

constexpr Instant morning(Seconds(1'800'000'000));

Bytes bytesOf(std::string_view text)
{
    return toBytes(asBytes(text));
}

coap::Message plainGet()
{
    return coap::request({}, coap::Code::Get, "temperature").set(coap::OptionNumber::Observe, 0);
}

/// What simulated devices of both profiles send first.
Seeds registrations()
{
    Seeds payloads;
    for (const auto profile : {simulation::Profile::Draft, simulation::Profile::Cisco}) {
        simulation::Simulation mesh({.devices = 1, .profile = profile}, {morning, 0s});
        std::vector<simulation::MeshDatagram> sent;
        while (sent.empty())
            sent = mesh.advance({morning, *mesh.deadline()});
        payloads.push_back(coap::Message::decode(sent.front().bytes)->payload);
        csmp::SessionID session;
        session.set_id("0000000000000001");
        append(payloads.back(), csmp::TlvWriter().add(session).bytes());
    }
    return payloads;
}

Seeds informativeResponses()
{
    observe::Informative payload{
        .transport = {{0x7B}, {IpAddress::v4(0x0A000001), 5683}, {IpAddress::v4(0xEF010203), 61616}},
        .phantom = plainGet(),
        .last = plainGet().response(coap::Code::Content, bytesOf("21.5")).set(coap::OptionNumber::Observe, 7)};
    Seeds seeds{payload.encode()};
    payload.encoding = observe::Encoding::WorkingGroup;
    seeds.push_back(payload.encode());
    return seeds;
}

Seeds coapMessages()
{
    Seeds seeds{
        plainGet().encode(), plainGet().add(coap::OptionNumber::ProxyUri, "coap://[2001:db8::1]/a?b").encode(),
        coap::request({}, coap::Code::Post, "r", registrations().front()).encode(),
        plainGet().add(coap::OptionNumber::Oscore, "\x09\x14\x01").add(coap::OptionNumber{65002}, "\x01").encode()};
    for (const auto& [format, payload] : {std::pair(40U, bytesOf("</a>;rt=\"b c\"")),
                                          {110, bytesOf(R"([{"bn":"a","n":"b","u":"Cel","v":2.5}])")},
                                          {112, Bytes{0x81, 0xA2, 0x00, 0x61, 'a', 0x02, 0x05}},
                                          {65001, informativeResponses().front()}})
        seeds.push_back(
            plainGet().response(coap::Code::Content, payload).set(coap::OptionNumber::ContentFormat, format).encode());
    return seeds;
}

constexpr const char* ruleText = R"([{"RuleID": 1, "RuleIDLength": 4, "Compression": [
    {"FID": "COAP.VER", "DI": "BI", "TV": 1, "MO": "equal", "CDA": "not-sent"},
    {"FID": "COAP.TYPE", "DI": "BI", "TV": [0, 1, 2], "MO": "match-mapping", "CDA": "mapping-sent"},
    {"FID": "COAP.TKL", "DI": "BI", "MO": "ignore", "CDA": "value-sent"},
    {"FID": "COAP.CODE", "DI": "BI", "MO": "ignore", "CDA": "value-sent"},
    {"FID": "COAP.MID", "DI": "BI", "TV": 0, "MO": "MSB", "MO.VAL": 9, "CDA": "LSB"},
    {"FID": "COAP.TOKEN", "DI": "BI", "MO": "ignore", "CDA": "value-sent"},
    {"FID": "COAP.Observe", "DI": "BI", "MO": "ignore", "CDA": "value-sent"},
    {"FID": "COAP.Uri-Path", "DI": "UP", "TV": "temp", "MO": "MSB", "MO.VAL": 32, "CDA": "LSB"}]},
    {"RuleID": 15, "RuleIDLength": 4, "NoCompression": []}])";

Seeds captures()
{
    QByteArray file = capture::captureHeader();
    const Endpoint client{IpAddress::v4(0x0A000001), 40'000};
    const Endpoint server{IpAddress::v4(0x0A000002), 5683};
    for (std::uint8_t turn = 0; turn < 4; ++turn) {
        coap::Message request = plainGet().set(coap::OptionNumber{65002}, turn * 64U + 1);
        request.id = turn;
        capture::appendPacket(file, {Seconds(turn), client, server, request.encode()});
        capture::appendPacket(
            file, {Seconds(turn) + 40ms, server, client,
                   request.response(coap::Code::Content).set(coap::OptionNumber{65002}, turn * 64U + 1).encode()});
    }
    return {bytesOf(file.toStdString())};
}

Bytes framed(const google::protobuf::Message& request)
{
    api::Frame frame;
    frame.set_id(1);
    frame.set_method(request.GetTypeName());
    frame.set_body(request.SerializeAsString());
    Bytes bytes(4);
    qToBigEndian(static_cast<quint32>(frame.ByteSizeLong()), bytes.data());
    append(bytes, asBytes(frame.SerializeAsString()));
    return bytes;
}

Seeds requests()
{
    api::StartJob job;
    job.mutable_command()->set_kind(api::Command::READ);
    job.mutable_command()->add_tlvs("Uptime");
    Seeds seeds{framed(job)};
    for (const auto& [name, value] : {std::pair("multicast", "101=ff03::fc%eth0, *=ff05::1"),
                                      {"report_interval", "1h30m"},
                                      {"proxy_networks", "10.0.0.0/8, 2001:db8::/32"},
                                      {"pm_loss_levels", "3, 10, 25"},
                                      {"rd_upstreams", "coap://[::1]/rd?a=b"}}) {
        api::ChangeSettings change;
        api::Setting& setting = *change.add_settings();
        setting.set_name(name);
        setting.set_value(value);
        seeds.push_back(framed(change));
    }
    return seeds;
}

std::map<std::string, Seeds> makeSeeds()
{
    api::Image fields;
    fields.set_version("4.0.0");
    fields.set_hardware("SIM-METER");
    const schc::Codec codec(schc::readRules(ruleText).value());
    const Bytes ecdsa(70, 0x30);
    Bytes signedPayload = csmp::Signer::dated({}, morning, 1h);
    csmp::Signature signature;
    signature.set_value(std::string(asText(csmp::wrapSignature(ecdsa))));
    append(signedPayload, csmp::TlvWriter().add(signature).bytes());
    return {
        {"coap", coapMessages()},
        {"tlv", registrations()},
        {"signature", {csmp::wrapSignature(ecdsa), signedPayload}},
        {"image", {firmware::wrapImage(Bytes(40, 7), fields).value()}},
        {"link-format",
         {bytesOf(R"(</a/b>;rt="x y";ct=40;obs,<coap://h/c>;anchor="/a";title="1,\"2\";3";title*=UTF-8'de'%c3%a4)")}},
        {"informative", informativeResponses()},
        {"oscore-option", {{0x09, 0x14, 0x01}, {0x39, 0x05, 0x02, 0xAA, 0xBB, 0x25}}},
        {"schc-packet",
         {codec.compress(schc::Direction::Up, plainGet().encode()).value(), {0xF4, 0x00, 0x10, 0x00, 0x00}}},
        {"schc-rules",
         {bytesOf(ruleText), bytesOf(schc::writeRules(codec.set(), schc::Dialect::Rfc9363)->toStdString())}},
        {"capture", captures()},
        {"csv",
         {bytesOf("Meters\n\neid,name,labels,lat,lng,group,retired,built\n00173B0600420001,\"Main St, "
                  "1\",a;b,48.1,11.5,north,no,2020\n"),
          bytesOf("sep=;\r\nEID;Name;Lat;Lng\r\n00:17:3b:06:00:42:00:02;Z\xE4hler;48,1;11,5\r\n")}},
        {"proto",
         {bytesOf(R"(syntax = "proto3"; import "nanopb.proto"; enum E { A = 0; } message M { M m = 1; E e = 2; )"
                  R"(repeated float f = 3 [(nanopb).max_count = 2]; map<int32, string> t = 4; sint64 s = 5; })")}},
        {"dashboard",
         {bytesOf(R"({"name":"A","span_s":60,"panels":[{"kind":"top","field":"rssi","row":2,"width":5},)"
                  R"({"kind":"flow_loss","ids":[1,2],"column":11}]})")}},
        {"geojson",
         {bytesOf(
             R"({"type":"FeatureCollection","features":[{"type":"Feature","properties":{"name":"A"},"geometry":)"
             R"({"type":"MultiPolygon","coordinates":[[[[179,1],[-179,1],[-179,3]],[[179.8,1.1],[180,1.1],[180,1.5]]]]}},)"
             R"({"type":"GeometryCollection","geometries":[{"type":"LineString","coordinates":[[1,2],[3,4]]}]}]})")}},
        {"filter",
         {bytesOf("near:48.1/11.5/500m within:48/11/49/12 within:48/11/49/11/49/12 position:yes"),
          bytesOf(
              R"(state:up,down -label:lab firmware<6.9 seen>2h name:"Main St*" hops>=3 address:10.0.0.0/8 prop.built:2020 word)"),
          bytesOf("port:5683 path:/rd* code:POST,4.xx type:CON tlv:Uptime is:schc")}},
        {"http",
         {bytesOf(
              "GET /api/v1/devices?filter=state%3Adown+pan:1&limit=5&after=00173B0600420001&among=00173B0600420001"),
          bytesOf("GET /api/v1/audit?oldest_first=true&after=12"), bytesOf("DELETE /api/v1/flows/3"),
          bytesOf("POST /api/v1/images?wrap.version=1.2\nabc"),
          bytesOf("PUT /api/v1/dashboards/a%2Fb\n"
                  R"({"panels":[{"kind":"top","ids":[1,"2"],"title":"\u0001\""}]})"),
          bytesOf(
              "POST /api/v1/jobs?all=true\n"
              R"({"devices":{"eids":["00173B0600420001"]},"command":{"rate":1.5,"values":[{"name":"Uptime","value":"0801"}]}})")}},
        {"control", requests()},
    };
}

} // namespace

std::vector<Bytes> seedsOf(const std::string& target)
{
    static const std::map<std::string, Seeds> seeds = makeSeeds();
    return seeds.at(target);
}

} // namespace meshdeck::fuzz
