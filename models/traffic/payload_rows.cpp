#include "models/traffic/payload_rows.h"

#include "models/base/text.h"
#include "models/observe/informative.h"
#include "models/protocol/coap/block.h"
#include "models/protocol/coap/formats.h"
#include "models/protocol/coap/link_format.h"
#include "models/protocol/coap/option_names.h"
#include "models/protocol/coap/representation.h"
#include "models/protocol/coap/uri.h"
#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/describe.h"
#include "models/protocol/csmp/signing.h"
#include "models/protocol/csmp/tlv.h"

namespace meshdeck::traffic {

namespace {

void addTlvFields(std::vector<FieldRow>& rows, const std::vector<csmp::DescribedField>& fields, const FieldRow& parent)
{
    for (const csmp::DescribedField& field : fields) {
        const FieldRow row{parent.depth + 1, field.name, field.value, parent.offset, parent.size};
        rows.push_back(row);
        addTlvFields(rows, field.children, row);
    }
}

void addTlvs(std::vector<FieldRow>& rows, const Record& record, ByteView payload, const FieldRow& whole,
             const Keys& keys)
{
    const auto tlvs = csmp::splitTlvs(payload);
    rows.push_back({0, "CSMP",
                    tlvs ? Text::tr("%Ln TLV(s)", nullptr, static_cast<int>(tlvs->size())) : tlvs.error().message,
                    whole.offset, whole.size});
    for (const csmp::TlvView& tlv : tlvs.value_or(std::vector<csmp::TlvView>())) {
        const auto valueAt = static_cast<std::size_t>(tlv.value.data() - payload.data());
        const QString about = tlv.id == csmp::tlv::signature ? verdictOn(record, payload, keys).second
                                                             : "TLV " + toText(tlv.id.toString());
        rows.push_back(
            {1, csmp::titleOf(tlv.id), about, whole.offset + tlv.offset, valueAt + tlv.value.size() - tlv.offset});
        addTlvFields(rows, csmp::describe(tlv.id, tlv.value), {1, {}, {}, whole.offset + valueAt, tlv.value.size()});
    }
}

bool addLinks(std::vector<FieldRow>& rows, std::string_view text, const FieldRow& whole)
{
    const auto links = coap::parseLinks(text);
    if (!links)
        return false;
    rows.push_back({0, "Link-format", Text::tr("%Ln link(s)", nullptr, static_cast<int>(links->size())), whole.offset,
                    whole.size});
    for (std::size_t from = 0; const coap::Link& link : *links) {
        from = std::min(text.find('<' + link.target + '>', from), text.size());
        const std::size_t size = std::min(link.target.size() + 2, text.size() - from);
        rows.push_back({1, toText(link.target), toText(coap::attributesOf(link)), whole.offset + from, size});
        from += size;
    }
    return true;
}

void addInformative(std::vector<FieldRow>& rows, ByteView payload, const FieldRow& whole)
{
    const auto informative = observe::Informative::decode(payload);
    rows.push_back({0, Text::tr("Informative response"), informative ? QString() : informative.error().message,
                    whole.offset, whole.size});
    if (!informative)
        return;
    const auto add = [&](const QString& name, const QString& value) {
        if (!value.isEmpty())
            rows.push_back({1, name, value, whole.offset, whole.size});
    };
    const auto line = [](const std::optional<coap::Message>& message) {
        if (!message || message->has(coap::OptionNumber::Oscore))
            return message ? Text::tr("Protected with Group OSCORE") : QString();
        return coap::shortCode(message->code) + ' ' +
               (coap::isRequest(message->code)
                    ? toText(coap::pathOf(*message))
                    : coap::Representation::of(message->unsignedValue(coap::OptionNumber::ContentFormat),
                                               message->payload)
                          .text);
    };
    add(Text::tr("Server"), informative->transport.server.toString());
    add(Text::tr("Group"), informative->transport.group.toString());
    add(Text::tr("Token"), toHex(informative->transport.token));
    add(Text::tr("Phantom request"), line(informative->phantom));
    add(Text::tr("Last notification"), line(informative->last));
    add(Text::tr("Next not before"),
        informative->nextNotBefore ? formatDuration(*informative->nextNotBefore) : QString());
    add(Text::tr("Ending"), informative->ending ? formatAbsolute(*informative->ending) : QString());
    add(Text::tr("Join URI"), toText(informative->joinUri));
    add(Text::tr("OSCORE group"), toText(informative->oscoreGroup));
}

} // namespace

std::pair<QString, QString> verdictOn(const Record& record, ByteView payload, const Keys& keys)
{
    const Instant seen(std::chrono::floor<Duration>(record.time));
    const bool isByNextKey = keys.nextSigner && csmp::verify(payload, keys.nextSigner, seen) == csmp::Verdict::Valid;
    switch (isByNextKey ? csmp::Verdict::Valid : csmp::verify(payload, keys.signer, seen)) {
    case csmp::Verdict::Valid:
        return keys.signer ? std::pair(QString("valid"), Text::tr("Valid"))
                           : std::pair(QString("unchecked"),
                                       Text::tr("Well-formed and in date; there is no key to check it with"));
    case csmp::Verdict::Malformed: return {"malformed", Text::tr("Malformed")};
    case csmp::Verdict::OutsideValidity: return {"expired", Text::tr("Not in date when it was seen")};
    case csmp::Verdict::WrongSignature: return {"wrong", Text::tr("Not made with this key")};
    case csmp::Verdict::Unsigned: break;
    }
    return {"unsigned", Text::tr("Unsigned")};
}

void addPayloadRows(std::vector<FieldRow>& rows, const Record& record, const coap::Message& message, std::size_t offset,
                    const Keys& keys)
{
    using coap::OptionNumber;
    FieldRow whole{0, Text::tr("Payload"), Text::tr("%Ln byte(s)", nullptr, static_cast<int>(message.payload.size())),
                   offset, message.payload.size()};
    const auto format = message.unsignedValue(OptionNumber::ContentFormat);
    const coap::Block block =
        coap::Block::of(message, coap::isRequest(message.code) ? OptionNumber::Block1 : OptionNumber::Block2)
            .value_or(coap::Block());
    const bool isWhole = block.number == 0 && !block.more;
    if (message.has(OptionNumber::Oscore)) {
        whole.name = Text::tr("Ciphertext");
        rows.push_back(whole);
    } else if (record.isCsmp && isWhole && (!format || format == 42U) &&
               (coap::isRequest(message.code) || coap::isSuccess(message.code))) {
        addTlvs(rows, record, message.payload, whole, keys);
    } else if (format == keys.numbers.informative_format() && isWhole) {
        addInformative(rows, message.payload, whole);
    } else if (format != coap::format::links || !isWhole || !addLinks(rows, asText(message.payload), whole)) {
        rows.push_back(whole);
        rows.push_back({1, isWhole ? Text::tr("Value") : Text::tr("Part of a value"),
                        coap::Representation::of(isWhole ? format : std::nullopt, message.payload).text.left(2000),
                        offset, whole.size});
    }
}

} // namespace meshdeck::traffic
