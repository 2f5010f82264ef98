#include "models/fleet/tlv_reader.h"

namespace meshdeck::fleet {
namespace {

// Cisco's agent takes 127 bytes in a query.
constexpr std::size_t maxQueryLength = 100;

std::string queryFor(const std::vector<csmp::TlvId>& ids, char separator)
{
    std::string query = "q=";
    for (const csmp::TlvId& id : ids)
        query += id.toString() + separator;
    query.pop_back();
    return query;
}

} // namespace

struct TlvReader::Job {
    Eui64 eid;
    std::optional<Duration> timeout;
    Sender sender;
    Done done;
    std::vector<csmp::TlvId> order;
    std::deque<std::vector<csmp::TlvId>> questions;
    Reading reading;
    char separator = ' '; ///< Cisco's agent wants this, and the draft `+`.
};

TlvReader::TlvReader(Fleet& fleet, CsmpClient& csmpClient) : m_fleet(fleet), m_csmpClient(csmpClient)
{
    csmpClient.onOverdueAnswer = [this](Eui64 eid, ByteView payload, Now now) {
        std::ignore = takeIn(eid, payload, now);
    };
}

void TlvReader::read(Eui64 eid, std::span<const csmp::TlvId> ids, std::optional<Duration> timeout, const Sender& sender,
                     Done done, Now now)
{
    if (ids.empty() || ids.size() > maxTlvs) {
        done(fail(Text::tr("Ask for 1 to %1 TLVs at a time.").arg(maxTlvs)), now);
        return;
    }
    const auto job = std::make_shared<Job>(Job{eid, timeout, sender, std::move(done)});
    for (const csmp::TlvId& id : ids) {
        if (std::ranges::count(job->order, id) > 0)
            continue;
        job->order.push_back(id);
        if (job->questions.empty() || job->questions.back().size() == maxTlvsInQuery ||
            queryFor(job->questions.back(), job->separator).size() > maxQueryLength)
            job->questions.emplace_back();
        job->questions.back().push_back(id);
    }
    askNext(job, now);
}

void TlvReader::askNext(const std::shared_ptr<Job>& job, Now now)
{
    if (job->questions.empty()) {
        std::ranges::stable_sort(job->reading.values, {},
                                 [&](const Value& value) { return std::ranges::find(job->order, value.id); });
        job->done(job->reading, now);
        return;
    }
    const std::vector<csmp::TlvId> asked = std::move(job->questions.front());
    job->questions.pop_front();
    coap::Message message = coap::request({}, coap::Code::Get, "c");
    if (asked.size() == 1)
        message.add(coap::OptionNumber::UriPath, asked.front().toString());
    else
        message.add(coap::OptionNumber::UriQuery, queryFor(asked, job->separator));

    const auto done = [this, job, asked](const Result<coap::Message>& response, Now then) {
        if (const Result<> taken = response ? take(*job, asked, *response, then) : fail(response); !taken)
            job->done(fail(taken), then);
        else
            askNext(job, then);
    };
    if (const auto sent = m_csmpClient.send(
            {.eid = job->eid, .message = message, .done = done, .timeout = job->timeout, .sender = job->sender}, now);
        !sent)
        job->done(fail(sent), now);
}

Result<DevicePayload> TlvReader::takeIn(Eui64 eid, ByteView payload, Now now)
{
    auto decoded = DevicePayload::read(payload, m_parser);
    if (!decoded)
        return fail(ErrorCode::Unavailable,
                    Text::tr("%1 sent a damaged answer. %2").arg(eid.toString(), decoded.error().message));
    if (decoded->eid.value_or(eid) != eid)
        return fail(
            ErrorCode::Conflict,
            Text::tr("Another device, %1, answered in place of %2.").arg(decoded->eid->toString(), eid.toString()));

    if (!payload.empty()) {
        Device& device = m_fleet.edit(eid);
        Heard heard{MessageKind::Answer, *decoded, payload, device.endpoint, now, device.state, device.link.parent};
        device.lastSeen = now.wall;
        m_fleet.learn(device, heard);
        m_fleet.announce(device, heard);
    }
    return decoded;
}

Result<> TlvReader::take(Job& job, const std::vector<csmp::TlvId>& asked, const coap::Message& response, Now now)
{
    const ByteView payload = coap::isSuccess(response.code) ? ByteView(response.payload) : ByteView();
    const auto decoded = takeIn(job.eid, payload, now);
    if (!decoded)
        return fail(decoded);
    for (const csmp::TlvView& tlv : decoded->tlvs) {
        if (std::ranges::count(asked, tlv.id) > 0)
            job.reading.values.push_back({tlv.id, toBytes(tlv.value)});
    }
    std::vector<csmp::TlvId> lacking = asked;
    std::erase_if(lacking, [&](const csmp::TlvId& id) { return decoded->has(id); });
    // A device that wants the other separator reads the first TLV at most.
    if (job.separator == ' ' && lacking.size() > 1 &&
        lacking.size() + (decoded->has(asked.front()) ? 1 : 0) == asked.size()) {
        job.separator = '+';
        job.questions.push_front(lacking);
        return {};
    }
    for (const csmp::TlvId& id : lacking) {
        if (asked.size() == 1)
            job.reading.missing.push_back({id, response.code});
        else
            job.questions.push_back({id});
    }
    return {};
}

} // namespace meshdeck::fleet
