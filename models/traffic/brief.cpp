#include "models/base/text.h"
#include "models/protocol/coap/option_names.h"
#include "models/protocol/coap/representation.h"
#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/describe.h"
#include "models/traffic/payload_rows.h"

#include <QJsonArray>

namespace meshdeck::traffic {

namespace {

std::vector<csmp::TlvView> tlvsIn(const Record& record, const coap::Message& message)
{
    return record.isCsmp ? csmp::splitTlvs(message.payload).value_or(std::vector<csmp::TlvView>())
                         : std::vector<csmp::TlvView>();
}

QString contentOf(const Record& record, const coap::Message& message)
{
    using coap::OptionNumber;
    QStringList parts;
    for (const std::string_view argument : message.values(OptionNumber::UriQuery))
        parts << toText(std::string(argument));
    if (const auto number = message.unsignedValue(OptionNumber::Observe))
        parts << QString("Observe %1").arg(*number);
    const std::vector<csmp::TlvView> tlvs = tlvsIn(record, message);
    for (const csmp::TlvView& tlv : tlvs) {
        if (tlv.id != csmp::tlv::sessionId && tlv.id != csmp::tlv::currentTime &&
            tlv.id != csmp::tlv::signatureValidity)
            parts << csmp::titleOf(tlv.id);
    }
    parts.removeDuplicates();
    if (message.has(OptionNumber::Oscore))
        parts << "OSCORE";
    else if (tlvs.empty() && !message.payload.empty())
        parts << coap::Representation::of(message.unsignedValue(OptionNumber::ContentFormat), message.payload).text;
    return parts.join(", ").left(160);
}

} // namespace

PacketSummary briefOf(const Record& record)
{
    const auto message = record.schc && !record.schc->problem.isEmpty() ? fail(record.schc->problem) : record.decoded();
    if (!message)
        return {record.schc ? "SCHC" : "UDP",
                {},
                {},
                {},
                printable((record.noteOfCut() + ' ' + message.error().message).trimmed()),
                true};
    return {record.schc ? "SCHC" : (record.isCsmp ? "CSMP" : "CoAP"),
            coap::typeName(message->type),
            coap::shortCode(message->code),
            printable(toText(record.path)),
            printable(record.missing > 0 ? record.noteOfCut() + ' ' + contentOf(record, *message)
                                         : contentOf(record, *message)),
            record.missing > 0 || message->type == coap::Type::Reset || message->code >= coap::Code::BadRequest};
}

QJsonObject toJson(const Record& record, const Keys& keys)
{
    const PacketSummary brief = briefOf(record);
    QJsonObject object{{"time", static_cast<double>(record.time.count()) / 1e6},
                       {"source", record.source.toString()},
                       {"destination", record.destination.toString()},
                       {"protocol", brief.protocol.toLower()},
                       {"type", brief.type},
                       {"code", brief.code},
                       {"path", toText(record.path)},
                       {"data", toHex(record.bytes)}};
    const auto message = record.decoded();
    QJsonArray tlvs;
    if (message) {
        for (const csmp::TlvView& tlv : tlvsIn(record, *message))
            tlvs.append(QJsonObject{{"tlv", qint64{tlv.id.wireType()}},
                                    {"name", csmp::nameOf(tlv.id)},
                                    {"value", csmp::toJson(tlv.id, tlv.value)}});
    }
    QJsonArray options;
    for (const coap::Option& option : message ? message->options : std::vector<coap::Option>())
        options.append(QJsonObject{{"number", static_cast<int>(option.number)}, {"value", toHex(option.value)}});
    object["tlvs"] = tlvs;
    object["options"] = options;
    object["message_id"] = message ? message->id : QJsonValue();
    object["token"] = message ? toHex(message->token) : "";
    object["payload"] = message ? toHex(message->payload) : "";
    object["signature"] = tlvs.isEmpty() || record.missing > 0 ? "" : verdictOn(record, message->payload, keys).first;
    object["problem"] = message ? record.noteOfCut() : brief.about;
    object["missing"] = static_cast<qint64>(record.missing);
    return object;
}

} // namespace meshdeck::traffic
