#include "models/traffic/dissection.h"

#include "models/base/text.h"
#include "models/observe/informative.h"
#include "models/protocol/coap/block.h"
#include "models/protocol/coap/option_names.h"
#include "models/protocol/coap/option_reader.h"
#include "models/protocol/coap/representation.h"
#include "models/protocol/oscore/header.h"
#include "models/protocol/pm/mark.h"
#include "models/protocol/schc/explain.h"
#include "models/traffic/payload_rows.h"

namespace meshdeck::traffic {

namespace {

using coap::OptionNumber;

/// Its value, and the parts of that.
using OptionWords = std::pair<QString, std::vector<std::pair<QString, QString>>>;

OptionWords markWords(ByteView value)
{
    const auto mark = pm::Mark::decode(value);
    if (!mark)
        return {Text::tr("Too long, and ignored"), {}};
    if (mark->pattern == pm::Pattern::Combined)
        return {QString("C=%1").arg(int{mark->square}),
                {{Text::tr("Pattern"), "1"}, {Text::tr("Event bits"), QString::number(mark->events, 2)}}};
    return {QString("Q=%1 S=%2").arg(int{mark->square}).arg(int{mark->spin}),
            {{Text::tr("Pattern"), "0"}, {Text::tr("Event bits"), QString::number(mark->events, 2)}}};
}

OptionWords oscoreWords(const coap::Message& message)
{
    const auto header = oscore::Header::of(message, true);
    if (!header)
        return {header.error().message, {}};
    OptionWords words{header->isGroupMode ? Text::tr("Group mode") : QString(), {}};
    if (!header->partialIv.empty())
        words.second.emplace_back("Partial IV", QString::number(readBigEndian(header->partialIv)));
    if (header->kidContext)
        words.second.emplace_back("kid context", toHex(*header->kidContext));
    if (header->kid)
        words.second.emplace_back("kid", toHex(*header->kid));
    return words;
}

OptionWords registeredWords(const coap::OptionName& option, ByteView value, const coap::Message& message)
{
    if (option.number == OptionNumber::Oscore)
        return oscoreWords(message);
    if (option.format != coap::OptionFormat::Number || value.size() > 4)
        return {option.format == coap::OptionFormat::Text ? toText(std::string(asText(value))) : toHex(value), {}};
    const auto number = static_cast<std::uint32_t>(readBigEndian(value));
    if (option.number == OptionNumber::ContentFormat || option.number == OptionNumber::Accept)
        return {coap::formatName(number), {}};
    if (const auto block = option.number == OptionNumber::Block1 || option.number == OptionNumber::Block2
                               ? coap::Block::of(message, option.number)
                               : std::nullopt)
        return {(block->more ? Text::tr("Number %1, of %2 bytes; more follow") : Text::tr("Number %1, of %2 bytes"))
                    .arg(block->number)
                    .arg(block->size()),
                {}};
    return {QString::number(number), {}};
}

std::pair<QString, OptionWords> wordsFor(const coap::OptionReader::View& option, const coap::Message& message,
                                         const Keys& keys)
{
    const auto number = static_cast<std::uint32_t>(option.number);
    if (number == keys.numbers.pm_option() || number == keys.numbers.pm_safe_option())
        return {number == keys.numbers.pm_option() ? "PM" : Text::tr("PM, safe to forward"), markWords(option.value)};
    if (number == keys.numbers.divider_option())
        return {"Feedback-Divider", {QString::number(readBigEndian(option.value)), {}}};
    if (const auto transport =
            number == keys.numbers.listen_option() ? observe::Transport::decode(option.value) : fail(QString()))
        return {"Listen-To-Multicast-Responses",
                {transport->group.toString(),
                 {{Text::tr("Server"), transport->server.toString()}, {Text::tr("Token"), toHex(transport->token)}}}};
    if (const coap::OptionName* known = coap::nameOf(option.number))
        return {known->name, registeredWords(*known, option.value, message)};
    return {Text::tr("Option %1").arg(number), {toHex(option.value), {}}};
}

void addCoapRows(std::vector<FieldRow>& rows, const Record& record, const Keys& keys)
{
    const ByteView bytes = record.message();
    const auto message = record.decoded();
    if (!message) {
        rows.push_back({0, Text::tr("Not CoAP"), message.error().message, 0, bytes.size()});
        return;
    }
    rows.push_back({0, "CoAP",
                    coap::typeName(message->type) + ' ' + coap::shortCode(message->code) + ' ' + toText(record.path), 0,
                    bytes.size() - message->payload.size()});
    rows.push_back({1, Text::tr("Type"), coap::typeName(message->type), 0, 1});
    rows.push_back({1, Text::tr("Code"), coap::codeText(message->code), 1, 1});
    rows.push_back({1, Text::tr("Message ID"), QString::number(message->id), 2, 2});
    if (!message->token.empty())
        rows.push_back({1, Text::tr("Token"), toHex(message->token), 4, message->token.size()});
    coap::OptionReader reader(bytes.subspan(4 + message->token.size()));
    for (std::size_t start = 4 + message->token.size(); const auto option = reader.next();
         start = bytes.size() - reader.rest().size()) {
        const std::size_t size = bytes.size() - reader.rest().size() - start;
        const auto [name, words] = wordsFor(*option, *message, keys);
        rows.push_back({1, name, words.first, start, size});
        for (const auto& [part, value] : words.second)
            rows.push_back({2, part, value, start + size - option->value.size(), option->value.size()});
    }
    if (!message->payload.empty())
        addPayloadRows(rows, record, *message, bytes.size() - message->payload.size(), keys);
}

void addSchcRows(std::vector<FieldRow>& rows, const Record& record, const Record::Compression& compression,
                 const Keys& keys)
{
    const QString about = Text::tr("%1 bytes for a message of %2, by the set %3")
                              .arg(record.bytes.size())
                              .arg(compression.message.size())
                              .arg(toText(compression.ruleSet));
    rows.push_back(
        {0, "SCHC", compression.problem.isEmpty() ? about : compression.problem, 0, record.bytes.size(), false});
    const auto codec = keys.ruleSets.find(compression.ruleSet);
    if (codec == keys.ruleSets.end())
        return;
    // The set may have been changed since.
    if (const auto restored = codec->second->decompress(compression.direction, record.bytes);
        !restored || !std::ranges::equal(coapIn(*restored, compression.direction), compression.message))
        return;
    for (const schc::Explained& part :
         explain(*codec->second, compression.direction, record.bytes).value_or(std::vector<schc::Explained>())) {
        const std::size_t first = part.piece.offset / 8;
        const QString bits =
            part.piece.role == schc::Codec::Piece::Role::Payload
                ? QString()
                : (part.bits.isEmpty() ? Text::tr("(not sent)") : Text::tr("(sent as %1)").arg(part.bits));
        rows.push_back({1, part.name, (part.value + ' ' + bits).trimmed(), first,
                        part.bits.isEmpty() ? 0 : (part.piece.offset + part.piece.bits + 7) / 8 - first, false});
    }
}

} // namespace

Keys::Keys()
{
    const pm::Config measuring;
    const observe::Config observing;
    numbers.set_pm_option(static_cast<std::uint32_t>(measuring.option));
    numbers.set_pm_safe_option(static_cast<std::uint32_t>(measuring.safeOption));
    numbers.set_divider_option(static_cast<std::uint32_t>(observing.dividerOption));
    numbers.set_listen_option(static_cast<std::uint32_t>(observing.listenOption));
    numbers.set_informative_format(static_cast<std::uint32_t>(observing.informativeFormat));
}

Keys::Keys(const api::GetTrafficKeys::Reply& reply) : numbers(reply)
{
    if (const auto key = csmp::PublicKey::fromPem(reply.public_key_pem()))
        signer = *key;
    if (const auto key = csmp::PublicKey::fromPem(reply.next_public_key_pem()))
        nextSigner = *key;
}

std::vector<FieldRow> dissect(const Record& record, const Keys& keys)
{
    std::vector<FieldRow> rows{{0, record.wasInDtls ? Text::tr("UDP, inside DTLS") : "UDP",
                                record.source.toString() + " → " + record.destination.toString(), 0, 0, false}};
    if (record.missing > 0)
        rows.push_back({1, Text::tr("Cut"), record.noteOfCut(), 0, 0, false});
    if (record.schc)
        addSchcRows(rows, record, *record.schc, keys);
    if (!record.schc || record.schc->problem.isEmpty())
        addCoapRows(rows, record, keys);
    for (FieldRow& row : rows) {
        row.name = printable(row.name);
        row.value = printable(row.value);
    }
    return rows;
}

} // namespace meshdeck::traffic
