#include "models/api/frame.pb.h"
#include "models/api/jobs.pb.h"
#include "models/api/service.pb.h"
#include "models/base/text.h"
#include "models/capture/capture_writing.h"
#include "models/firmware/image.h"
#include "models/observe/informative.h"
#include "models/protocol/csmp/signing.h"
#include "models/protocol/csmp/tlvs.pb.h"
#include "models/protocol/schc/codec.h"
#include "models/protocol/schc/rule_file.h"
#include "models/simulation/simulation.h"
#include "tests/fuzz/targets.h"
#include "tests/fuzz/workbooks.h"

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

/// Each is given by its link type and its bytes in hex.
Bytes framesOf(std::initializer_list<std::pair<std::uint16_t, std::string>> frames)
{
    Bytes all;
    for (const auto& [linkType, hex] : frames) {
        append(all, Bytes{static_cast<std::uint8_t>(linkType >> 8U), static_cast<std::uint8_t>(linkType),
                          static_cast<std::uint8_t>(hex.size() / 2)});
        append(all, fromHex(hex).value());
    }
    return all;
}

Seeds frames()
{
    const std::string radios = "02000000000000020100000000000002";
    const std::string compressed = "7e33f012341633000040010001b474656d";
    const std::string addresses(64, '2');
    return {framesOf({{230, "41dc073412" + radios + "e03900050770"},
                      {230, "41dc073412" + radios + "c0390005" + compressed}}),
            framesOf({{283, "00000400" + ("41ef" + radios) + "003f149800eda0" + compressed}}),
            framesOf({{101, "4500005c00070000402f00000a0000010a000002000086dd60000000001c2b40" + addresses +
                                "11010302ff600000091700000000000012341633000c000040010001"}}),
            framesOf({{101, "60000000000c2c40" + addresses + "110000080000000140010001"},
                      {101, "6000000000102c40" + addresses + "110000010000000112341633000c0000"}})};
}

Seeds inventories()
{
    const QByteArray rows = "<row><c t='str'><v>eid</v></c></row><row><c t='str'><v>00173B0600420001</v></c></row>";
    return {bytesOf("Meters\n\neid,name,labels,lat,lng,group,retired,built\n00173B0600420001,\"Main St, "
                    "1\",a;b,48.1,11.5,north,no,2020\n"),
            bytesOf("sep=;\r\nEID;Name;Lat;Lng\r\n00:17:3b:06:00:42:00:02;Z\xE4hler;48,1;11,5\r\n"),
            bytesOf("Radio;WKT;GPS\n00173B0600420001;POINT Z (11.5 48.1 3);48°6′1″N 11°30.5′E\n"),
            bytesOf(R"({"type":"FeatureCollection","features":[{"type":"Feature","properties":{"eid":)"
                    R"("00173B0600420001","a":[1]},"geometry":{"type":"Point","coordinates":[11.5,48.1]}}]})"),
            bytesOf(workbookOf({{{"A", rows}}}).toStdString())};
}

constexpr const char* rulesInXml =
    "<schc><rule><rule-id-value>5</rule-id-value><rule-id-length>3</rule-id-length><rule-nature>nature-compression"
    "</rule-nature><entry><field-id>s:fid-coap-code</field-id><field-length>8</field-length><field-position>1"
    "</field-position><direction-indicator>di-up</direction-indicator><target-value><index>0</index><value>RQ==</value>"
    "</target-value><matching-operator>mo-equal</matching-operator><comp-decomp-action>cda-not-sent"
    "</comp-decomp-action></entry></rule></schc>";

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
         {bytesOf(ruleText), bytesOf(rulesInXml),
          bytesOf(schc::writeRules(codec.set(), schc::Dialect::Rfc9363)->toStdString())}},
        {"capture", captures()},
        {"frames", frames()},
        {"csv", inventories()},
        {"xlsx",
         {bytesOf("<row r='2'><c t='s'><v>0</v></c><c t='inlineStr'><is><t>day</t></is></c></row><row><c r='A3' "
                  "t='str'><f>1</f><v>00173B0600420001</v></c><c s='0'><v>45413.5</v></c></row>|<si><r><t>ei_x0064_"
                  "</t></r></si>|<numFmt numFmtId='164' formatCode='d.m.yy h:mm'/><cellXfs><xf numFmtId='164'/>"
                  "</cellXfs>")}},
        {"values",
         {bytesOf(R"([{"bn":"d:","bt":1.3e9,"bv":2,"bs":1,"n":"a","v":1,"s":4},{"n":"a","t":-5,"vb":true}])"),
          bytesOf(R"({"bn":"/3/0/","bt":25,"e":[{"n":"9","v":80,"t":-5},{"n":"1","bv":true}]})"),
          fromHex("82a3216164006161020aa3006161062402f93e00").value(), fromHex("0701e4164441b33333").value()}},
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
