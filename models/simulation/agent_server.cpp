#include "models/simulation/agent.h"

#include "models/protocol/csmp/base_path.h"
#include "models/protocol/csmp/tlvs.pb.h"

#include "models/protocol/csmp/catalog.h"
#include <QUrl>
#include <charconv>

namespace meshdeck::simulation {
namespace {

constexpr std::size_t meshMtu = 1024;
constexpr std::size_t ciscoMaxSubscribed = 15;
constexpr std::size_t ciscoMaxSession = 16;
constexpr std::size_t ciscoMaxInQuery = 20;
constexpr Seconds ciscoUsualDelay = 20s;
constexpr Duration rebootDelay = 3s;
constexpr csmp::TlvId ciscoVendorTlv{127, 5771};

/// A device that is given the other separator reads the first id and no more.
std::vector<csmp::TlvId> idsInQuery(std::string_view list, char separator)
{
    std::vector<csmp::TlvId> ids;
    while (!list.empty()) {
        const std::size_t end = std::min(list.find_first_of("+ "), list.size());
        if (const auto id = csmp::TlvId::fromString(list.substr(0, end)))
            ids.push_back(*id);
        list = end < list.size() && list[end] == separator ? list.substr(end + 1) : std::string_view();
    }
    return ids;
}

std::vector<csmp::TlvId> idsInList(const google::protobuf::RepeatedPtrField<std::string>& texts)
{
    std::vector<csmp::TlvId> ids;
    for (const std::string& text : texts)
        ids.push_back(csmp::TlvId::fromString(text).value_or(csmp::TlvId()));
    return ids;
}

/// A simulated device follows a redirect no further than this machine.
std::optional<Endpoint> managerOnLoopback(const std::string& text)
{
    const QUrl url(QString::fromStdString(text));
    const auto address = IpAddress::parse(url.host());
    if (!address || !address->isLoopback())
        return std::nullopt;
    return Endpoint{*address, static_cast<std::uint16_t>(url.port(csmp::defaultPort))};
}

bool needsNoSignature(const csmp::TlvView& tlv)
{
    using namespace csmp::tlv;
    return tlv.id == imageBlock || tlv.id == descriptionRequest || tlv.id == groupMatch;
}

} // namespace

std::vector<csmp::TlvId> Agent::offered() const
{
    using namespace csmp::tlv;
    std::vector<csmp::TlvId> ids{index, sessionId, reportSubscribe, groupInfo, firmwareImageInfo};
    ids.insert(ids.end(), DeviceMetrics::offered().begin(), DeviceMetrics::offered().end());
    if (isAgent())
        ids.push_back(ciscoVendorTlv);
    else
        ids.insert(ids.end(), {rplSettings, nmsSettings, nmsStatus});
    return ids;
}

void Agent::writeSetup(const csmp::TlvId& id, csmp::TlvWriter& out) const
{
    if (id == csmp::tlv::sessionId && !m_session.empty()) {
        csmp::SessionID value;
        value.set_id(m_session);
        out.add(value);
    } else if (id == csmp::tlv::groupInfo) {
        for (std::uint32_t type = 1; type < m_groups.size(); ++type) {
            csmp::GroupInfo value;
            value.set_type(type);
            value.set_id(m_groups[type]);
            if (value.id() != 0)
                out.add(value);
        }
    } else if (id == csmp::tlv::reportSubscribe) {
        csmp::ReportSubscribe value;
        value.set_interval(static_cast<std::uint32_t>(m_reports[0].interval.count()));
        for (const csmp::TlvId& listed : m_reports[0].tlvs)
            value.add_tlvid(listed.toString());
        if (m_reports[1].interval > 0s)
            value.set_intervalheartbeat(static_cast<std::uint32_t>(m_reports[1].interval.count()));
        for (const csmp::TlvId& listed : m_reports[1].tlvs)
            value.add_tlvidheartbeat(listed.toString());
        out.add(value);
    }
}

bool Agent::write(const csmp::TlvId& id, csmp::TlvWriter& out, Now now) const
{
    if (m_instruments.write(id, m_flash.version(), out, now))
        return true;
    if (const auto kept = std::ranges::find(m_written, id, &std::pair<csmp::TlvId, Bytes>::first);
        kept != m_written.end()) {
        out.add(id, kept->second);
        return true;
    }
    if (!isAgent() && id == csmp::tlv::signatureSettings) {
        csmp::SignatureSettings settings;
        settings.set_reqsignedpost(true);
        settings.set_reqsignedresp(true);
        out.add(settings);
        return true;
    }
    if (std::ranges::count(offered(), id) == 0)
        return false;
    if (id == csmp::tlv::index) {
        csmp::TlvIndex value;
        for (const csmp::TlvId& listed : offered())
            value.add_tlvid(listed.toString());
        out.add(value);
    } else if (id == csmp::tlv::firmwareImageInfo) {
        m_flash.writeSlots(out);
    } else if (id == csmp::tlv::nmsStatus) {
        csmp::NMSStatus value;
        value.set_registered(m_registered);
        value.set_lastregreason(1);
        out.add(value);
    } else if (id == csmp::tlv::nmsSettings) {
        csmp::NMSSettings value;
        value.set_regintervalmin(static_cast<std::uint32_t>(m_world->options.registerMin.count()));
        value.set_regintervalmax(static_cast<std::uint32_t>(m_world->options.registerMax.count()));
        out.add(value);
    } else if (id == csmp::tlv::rplSettings) {
        csmp::RPLSettings value;
        value.set_ifindex(2);
        value.set_enabled(true);
        out.add(value);
    } else if (id == ciscoVendorTlv) {
        out.add(id, Bytes{0x08, 0x01, 0x12, 0x01, 0x01});
    } else {
        writeSetup(id, out);
    }
    return true;
}

void Agent::subscribe(const csmp::TlvView& tlv, Now now)
{
    csmp::ReportSubscribe value;
    if (!tlv.read(value))
        return;
    m_reports[0] = {Seconds(value.interval()), idsInList(value.tlvid())};
    if (isAgent()) // It has no heartbeat.
        m_reports[0].tlvs.resize(std::min(m_reports[0].tlvs.size(), ciscoMaxSubscribed));
    else
        m_reports[1] = {Seconds(value.intervalheartbeat()), idsInList(value.tlvidheartbeat())};
    for (Report& report : m_reports) {
        if (m_registered)
            report.schedule.start(now.running, report.interval, report.interval, m_world->rng);
    }
}

void Agent::redirectTo(const std::string& url, Now now)
{
    startRegistering(now);
    if (url.empty())
        return;
    m_manager = managerOnLoopback(url);
    if (!m_manager) // It goes on relaying, but no manager hears of it.
        m_registering.stop();
}

/// Of these, Cisco's agent only knows vendor TLVs.
bool Agent::obey(const csmp::TlvView& tlv, Now now)
{
    const auto keep = [this](const csmp::TlvId& id, ByteView value) {
        std::erase_if(m_written, [&](const auto& kept) { return kept.first == id; });
        m_written.emplace_back(id, toBytes(value));
        return true;
    };
    if (tlv.id.enterprise || (!isAgent() && (tlv.id == csmp::tlv::nmsSettings || tlv.id == csmp::tlv::rplSettings)))
        return keep(tlv.id, tlv.value);
    if (csmp::SignatureSettings settings; !isAgent() && tlv.id == csmp::tlv::signatureSettings && tlv.read(settings)) {
        const auto key = csmp::PublicKey::fromCertificate(asBytes(settings.cert()));
        if (key)
            m_installedKey = std::make_shared<const std::optional<csmp::PublicKey>>(*key);
        settings.clear_cert();
        return key && keep(tlv.id, asBytes(settings.SerializeAsString()));
    }
    if (csmp::PingRequest ping; !isAgent() && tlv.id == csmp::idOf(ping) && tlv.read(ping)) {
        csmp::PingResponse response;
        response.set_sent(ping.count());
        for (std::uint32_t sent = 0; sent < std::min(ping.count(), 100U); ++sent)
            response.set_received(response.received() + (m_world->rng.chance(m_world->options.loss) ? 0 : 1));
        const auto hops = static_cast<std::uint32_t>(m_node->hops);
        response.set_minrtt(hops * (30 + m_world->rng.below(30)));
        response.set_maxrtt(hops * (90 + m_world->rng.below(30)));
        response.set_meanrtt((response.minrtt() + response.maxrtt()) / 2);
        return keep(csmp::tlv::pingResponse, asBytes(response.SerializeAsString()));
    }
    if (csmp::NMSRedirectRequest redirect; !isAgent() && tlv.id == csmp::idOf(redirect) && tlv.read(redirect)) {
        if (redirect.immediate())
            redirectTo(redirect.url(), now);
        return true;
    }
    return false;
}

bool Agent::apply(const csmp::TlvView& tlv, csmp::TlvWriter& out, Now now)
{
    using namespace csmp::tlv;
    if (csmp::SessionID session; tlv.id == sessionId && tlv.read(session)) {
        m_session = session.id();
        return !isAgent() || m_session.size() <= ciscoMaxSession;
    }
    if (csmp::GroupAssign group; (tlv.id == groupAssign || (tlv.id == groupEvict && !isAgent())) && tlv.read(group)) {
        if (group.type() < m_groups.size())
            m_groups[group.type()] = tlv.id == groupAssign ? group.id() : 0;
    } else if (csmp::DescriptionRequest wanted; tlv.id == descriptionRequest && tlv.read(wanted)) {
        for (const csmp::TlvId& id : idsInList(wanted.tlvid()))
            write(id, out, now);
    } else if (tlv.id == reportSubscribe) {
        subscribe(tlv, now);
    } else if (tlv.id == rebootRequest) {
        m_restartAt = now.running + rebootDelay;
    } else {
        return tlv.id == signature || tlv.id == signatureValidity || tlv.id == groupMatch ||
               m_flash.apply(tlv, out, now) || obey(tlv, now);
    }
    return true;
}

Agent::Outcome Agent::serveGet(const coap::Message& request, Now now)
{
    m_instruments.drift(now);
    const std::vector<std::string_view> path = csmp::segmentsBelow(m_world->options.deviceBasePath, request);
    std::vector<csmp::TlvId> ids{csmp::tlv::index};
    if (const auto list = request.query("q"))
        ids = idsInQuery(*list, isAgent() ? ' ' : '+');
    else if (path.size() > 1)
        ids = {csmp::TlvId::fromString(path[1]).value_or(csmp::TlvId())};
    if (isAgent())
        ids.resize(std::min(ids.size(), ciscoMaxInQuery));

    Outcome outcome{coap::Code::Content};
    for (const csmp::TlvId& id : ids) {
        csmp::TlvWriter out = writer();
        if (!write(id, out, now) && ids.size() == 1)
            return {coap::Code::NotFound};
        if (isAgent() || outcome.payload.size() + out.bytes().size() < meshMtu) // §3.3.3
            append(outcome.payload, out.bytes());
    }
    return outcome;
}

/// Once one GroupMatch has matched, Cisco's agent takes every other for a match until it restarts.
bool Agent::matchesGroup(std::span<const csmp::TlvView> tlvs)
{
    const auto match = csmp::readLast<csmp::GroupMatch>(tlvs, csmp::tlv::groupMatch);
    if (!match)
        return true;
    const bool isMember = match->type() < m_groups.size() && m_groups[match->type()] == match->id();
    m_hasMatchedGroup |= isMember;
    return isAgent() ? m_hasMatchedGroup : isMember;
}

Agent::Outcome Agent::servePost(const coap::Message& request, Now now)
{
    const auto tlvs = csmp::splitTlvs(request.payload);
    if (!tlvs)
        return {coap::Code::BadRequest};
    const csmp::Verdict verdict = verify(request.payload, now);
    if (verdict != csmp::Verdict::Valid &&
        (verdict != csmp::Verdict::Unsigned || !std::ranges::all_of(*tlvs, needsNoSignature))) {
        ++m_world->rejectedSignatures;
        return {verdict == csmp::Verdict::Unsigned ? coap::Code::Forbidden : coap::Code::Unauthorized};
    }
    if (!matchesGroup(*tlvs))
        return {coap::Code::BadRequest};

    csmp::TlvWriter out = writer();
    for (const csmp::TlvView& tlv : *tlvs) {
        if (!apply(tlv, out, now))
            return {coap::Code::NotFound, {}, {tlv.id.type}};
    }
    Outcome outcome{coap::Code::Created, out.take()};
    if (!outcome.payload.empty())
        append(outcome.payload, payloadOf(std::array{csmp::tlv::sessionId, csmp::tlv::currentTime}, now));
    return outcome;
}

/// The answer to a request that is not confirmable, after the random delay of `a=` (§3.3.1).
void Agent::answerLater(const coap::Message& request, Bytes payload, Now now)
{
    std::uint32_t seconds = 0;
    if (const auto given = request.query("a"))
        std::from_chars(given->begin(), given->end(), seconds);
    if (isAgent()) { // It holds one at a time.
        std::erase_if(m_lateAnswers, [](const LateAnswer& answer) { return !answer.isAcknowledgement; });
        const Duration delay = m_world->rng.trickle(seconds == 0 ? ciscoUsualDelay : Seconds(seconds));
        m_lateAnswers.push_back({now.running + delay, std::move(payload)});
        return;
    }
    if (request.code == coap::Code::Get)
        append(payload, payloadOf(std::array{csmp::tlv::sessionId, csmp::tlv::currentTime}, now));
    m_lateAnswers.push_back({now.running + m_world->rng.between(0s, Seconds(seconds)), std::move(payload)});
}

void Agent::serve(const coap::Message& request, Now now, Sent& sent)
{
    const std::vector<std::string_view> path = csmp::segmentsBelow(m_world->options.deviceBasePath, request);
    const Deadline restartBefore = m_restartAt;
    Outcome outcome{coap::Code::MethodNotAllowed};
    if (path.empty() || path.front() != "c")
        outcome = {coap::Code::NotFound};
    else if (request.code == coap::Code::Get)
        outcome = serveGet(request, now);
    else if (request.code == coap::Code::Post)
        outcome = servePost(request, now);

    if (request.type == coap::Type::Confirmable) {
        // Cisco's agent acknowledges a reboot only just before it carries it out.
        const Duration delay = isAgent() && m_restartAt != restartBefore ? rebootDelay : m_world->options.answerDelay;
        Bytes answer = request.acknowledgement(outcome.code, std::move(outcome.payload)).encode();
        if (delay > 0s)
            m_lateAnswers.push_back({now.running + delay, std::move(answer), true});
        else
            sent.push_back(std::move(answer));
    } else if (request.query("r") && !isAgent()) {
        // The answer goes to a host that is not simulated. Cisco's agent ignores the option.
    } else if (!outcome.payload.empty()) {
        answerLater(request, std::move(outcome.payload), now);
    } else if (request.code == coap::Code::Post) { // Also when the request was for another group.
        sendNotice(outcome.refusedTlvs.empty() ? Notice::Success : Notice::RefusedTlvs, outcome.refusedTlvs, now, sent);
    }
}

} // namespace meshdeck::simulation
