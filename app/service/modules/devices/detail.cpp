#include "app/service/modules/devices/devices.h"

#include "app/service/modules/audit_format.h"
#include "app/service/modules/devices/messages.h"
#include "app/service/modules/session_ids.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/base/text.h"
#include "models/firmware/profile_messages.h"
#include "models/query/device_message.h"
#include "models/store/journal_tables.h"

namespace meshdeck::service {
namespace {

using Journal = std::vector<fleet::JournalEntry>;

void fillRegistration(api::GetDevice::Registration& out, const fleet::JournalEntry& entry, csmp::ValueParser& parser)
{
    out.set_time_ms(unixMillis(entry.time));
    out.set_source(entry.from.toString().toStdString());
    const auto decoded = fleet::DevicePayload::read(entry.payload, parser);
    if (decoded && decoded->hardware)
        out.set_firmware(decoded->hardware->firmware.toStdString());
    if (decoded && decoded->registrationReason)
        out.set_reason(*decoded->registrationReason);
}

/// The newest message that has a TLV gives all of its table entries.
void fillNewestTlvs(api::GetDevice::Reply& reply, Journal journal)
{
    std::ranges::stable_sort(journal, std::greater(), [](const fleet::JournalEntry& entry) {
        return std::tuple(entry.time, entry.kind != fleet::MessageKind::Registration, entry.number);
    });
    struct Newest {
        const fleet::JournalEntry* entry = nullptr;
        std::vector<ByteView> values;
    };
    std::map<std::pair<std::uint32_t, csmp::TlvId>, Newest> newest;
    for (const fleet::JournalEntry& entry : journal) {
        for (const csmp::TlvView& tlv : csmp::splitTlvs(entry.payload).value_or(std::vector<csmp::TlvView>())) {
            Newest& known = newest.try_emplace({tlv.id.wireType(), tlv.id}, Newest{&entry}).first->second;
            if (known.entry == &entry)
                known.values.push_back(tlv.value);
        }
    }
    for (const auto& [key, known] : newest) {
        for (const ByteView value : known.values)
            fill(*reply.add_tlvs(), key.second, value, known.entry->time);
    }
}

void fillNeighbours(api::GetDevice::Reply& reply, const fleet::Device& device, const fleet::DeviceTable& devices)
{
    for (const fleet::Device& other : devices.all()) {
        if (other.eid == device.eid || !other.wasHeard())
            continue;
        if (device.wasHeard() && other.endpoint.address == device.endpoint.address)
            reply.set_shares_address(true);
        if (other.meshId() == device.link.parent && other.pan == device.pan)
            reply.set_parent(other.eid.toStdString());
    }
}

Result<api::GetDevice::Reply> describeDevice(const api::GetDevice& request, const ReadView& view)
{
    const auto eid = Eui64::parse(request.eid());
    if (!eid)
        return fail(eid);
    const fleet::Device* device = view.devices.find(*eid);
    if (!device)
        return fail(ErrorCode::NotFound, Text::tr("%1 is not in the inventory.").arg(eid->toString()));

    api::GetDevice::Reply reply;
    query::fill(*reply.mutable_device(), *device, view.filterNames());
    if (device->wasHeard())
        reply.set_source(device->endpoint.toString().toStdString());
    reply.set_report_interval_s(static_cast<std::uint32_t>(device->setup->reportInterval.count()));
    if (device->sendsHeartbeats)
        reply.set_heartbeat_interval_s(static_cast<std::uint32_t>(device->setup->heartbeatInterval.count()));
    reply.set_configuration_group(device->setup->groups.configuration);
    reply.set_firmware_group(device->setup->groups.firmware);
    fillNeighbours(reply, *device, view.devices);
    *reply.mutable_profile() = firmware::toMessage(view.profiles.of(*device), view.profiles);

    using enum fleet::MessageKind;
    Journal journal;
    for (const auto& [kind, limit] : {std::pair(Registration, 50U), {Report, 8U}, {Heartbeat, 1U}, {Answer, 50U}}) {
        auto entries = store::readJournal(view.database, *device, kind, limit);
        if (!entries)
            return fail(entries);
        std::ranges::move(*entries, std::back_inserter(journal));
    }
    csmp::ValueParser parser;
    for (const fleet::JournalEntry& entry : journal) {
        if (entry.kind == Registration)
            fillRegistration(*reply.add_registrations(), entry, parser);
    }
    fillNewestTlvs(reply, std::move(journal));
    return reply;
}

api::ReadTlvs::Reply readingReply(const fleet::TlvReader::Reading& reading, Instant received)
{
    api::ReadTlvs::Reply reply;
    for (const fleet::TlvReader::Value& value : reading.values)
        fill(*reply.add_tlvs(), value.id, value.bytes, received);
    for (const fleet::TlvReader::Missing& missing : reading.missing) {
        api::ReadTlvs::Missing& out = *reply.add_missing();
        out.set_tlv(missing.id.wireType());
        out.set_name(csmp::nameOf(missing.id).toStdString());
        out.set_answer(coap::codeText(missing.code).toStdString());
    }
    return reply;
}

Result<> startReading(Runtime& runtime, fleet::TlvReader& reader, const Call<api::ReadTlvs>& call)
{
    const api::ReadTlvs& request = call.request();
    const auto eid = Eui64::parse(request.eid());
    if (!eid)
        return fail(eid);
    std::vector<csmp::TlvId> ids;
    for (const std::string& name : request.tlvs()) {
        const auto id = csmp::findTlv(toText(name));
        if (!id)
            return fail(id);
        ids.push_back(*id);
    }
    const auto done = [call](const Result<fleet::TlvReader::Reading>& reading, Now now) {
        const auto reply = reading.map([&](const auto& read) { return readingReply(read, now.wall); });
        call.attempt([reply](Transaction&) {
            return Call<api::ReadTlvs>::Reply(reply);
        }); // So that whoever asks next sees what was read.
    };
    const auto timeout = request.timeout_ms() > 0 ? std::optional(Duration(request.timeout_ms())) : std::nullopt;
    runtime.onWorker([&runtime, &reader, eid = *eid, ids, timeout, done] {
        reader.read(eid, ids, timeout, fleet::operatorsQuestion, done, runtime.now());
    });
    return {};
}

} // namespace

void addDeviceDetail(Runtime& runtime, CsmpEndpoint& csmp)
{
    addStagedQuery<api::GetDevice>(runtime, api::Token::VIEWER,
                                   "Gives all that is stored about one device. A viewer does not get its SessionID.",
                                   [](const Call<api::GetDevice>& call, const ReadView& view) {
                                       auto reply = describeDevice(call.request(), view);
                                       if (reply)
                                           hideSessionIds(*reply->mutable_tlvs(), call.role());
                                       call.reply(reply);
                                   });

    // Not for viewers, since it costs airtime.
    addStagedCommand<api::ReadTlvs>(
        runtime, api::Token::OPERATOR, "Asks a live device for TLVs.", noTopic,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Read %1 from %2.").arg(listOf(request.tlvs()), toText(request.eid())), 1};
        },
        [&runtime, &csmp](const auto& call, const ReadView&) {
            if (const auto started = startReading(runtime, csmp.nms().reader(), call); !started)
                call.reply(fail(started));
        });
}

} // namespace meshdeck::service
