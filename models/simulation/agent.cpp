#include "models/simulation/agent.h"

#include "models/protocol/csmp/base_path.h"
#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::simulation {

Agent::Agent(World& world, std::uint32_t index)
    : m_world(&world), m_node(&world.nodes[index]), m_instruments(world, index), m_flash(world, *m_node)
{
}

void Agent::powerOn(Now now)
{
    powerOff();
    m_on = !m_flash.isBricked();
    m_nextMessageId = isAgent() ? std::uint16_t{0} : static_cast<std::uint16_t>(m_world->rng.bits());
    m_instruments.restart(now);
    // It finds a parent, authenticates and gets a route before it can send.
    const Duration usual = m_world->options.bitRate == 0 ? 0s : m_world->options.joinTime * m_node->hops;
    startRegistering(usual == 0s ? now : now + m_world->rng.between(usual / 2, usual * 3 / 2));
}

void Agent::powerOff()
{
    m_on = false;
    m_manager.reset();
    m_restartAt.reset();
    m_hangsAt.reset();
    m_flash.forgetLoad();
    m_lateAnswers.clear();
    m_hasMatchedGroup = false;
    if (isAgent()) // It reports no subscription when it registers again.
        m_reports = {};
}

void Agent::startRegistering(Now now)
{
    m_registered = false;
    m_registrationId.reset();
    for (Report& report : m_reports)
        report.schedule.stop();
    m_registering.start(now.running, m_world->options.registerMin, m_world->options.registerMax, m_world->rng);
}

csmp::TlvWriter Agent::writer() const
{
    if (isAgent())
        return csmp::TlvWriter(csmp::TlvWriter::Lengths::TwoBytes, csmp::VendorLayout::Agent);
    return csmp::TlvWriter(csmp::TlvWriter::Lengths::Shortest, csmp::VendorLayout::Draft);
}

Bytes Agent::payloadOf(std::span<const csmp::TlvId> ids, Now now) const
{
    csmp::TlvWriter out = writer();
    for (const csmp::TlvId& id : ids)
        write(id, out, now);
    return out.take();
}

void Agent::post(coap::Type type, std::string_view path, Bytes payload, Sent& sent)
{
    coap::Message message = coap::request(type, coap::Code::Post, path, std::move(payload));
    csmp::moveBelow(m_world->options.managerBasePath, message);
    message.id = m_nextMessageId++;
    sent.push_back(message.encode());
}

void Agent::sendRegistration(Now now, Sent& sent)
{
    using namespace csmp::tlv;
    static const std::vector<csmp::TlvId> byDraft{deviceId,        currentTime,  sessionId,     groupInfo,
                                                  reportSubscribe, hardwareDesc, interfaceDesc, ipAddress,
                                                  nmsStatus,       wpanStatus,   rplSettings};
    static const std::vector<csmp::TlvId> byCisco{
        deviceId,   currentTime, hardwareDesc, interfaceDesc,   ipAddress,         ipRoute,    interfaceMetrics,
        rplMetrics, wpanStatus,  groupInfo,    reportSubscribe, firmwareImageInfo, {127, 5771}};
    m_registrationId = m_nextMessageId;
    post(coap::Type::Confirmable, "r", payloadOf(isAgent() ? byCisco : byDraft, now), sent);
}

void Agent::sendReport(const Report& report, Now now, Sent& sent)
{
    m_instruments.drift(now);
    Bytes payload = payloadOf(std::array{csmp::tlv::sessionId, csmp::tlv::currentTime}, now);
    append(payload, payloadOf(report.tlvs, now));
    post(coap::Type::NonConfirmable, "c", std::move(payload), sent);
}

void Agent::sendRegularReport(const Report& report, Now now, Sent& sent)
{
    using enum ImageCache::ImageBehaviour;
    const ImageCache::ImageBehaviour behaviour = m_flash.behaviour();
    const SimulationOptions& options = m_world->options;
    if (behaviour != Forgetful || !m_world->rng.chance(2 * options.loss / (1 - options.loss)))
        sendReport(report, now, sent);

    const double usual = options.rebootsADay * (std::chrono::duration<double>(report.interval) / 24h);
    const double chance = behaviour == Restless ? 1.0 / 3 : usual * (behaviour == Unsteady ? 3 : 1);
    if (chance > 0 && &report == m_reports.data() && m_world->rng.chance(chance))
        m_restartAt = now.running + m_world->rng.between(0s, Duration(report.interval) / 2);
}

void Agent::sendNotice(Notice code, const std::vector<std::uint32_t>& tlvs, Now now, Sent& sent)
{
    if (!isAgent())
        return;
    csmp::CGMSNotification notice;
    notice.set_code(static_cast<std::uint32_t>(code));
    notice.mutable_tlvs()->Assign(tlvs.begin(), tlvs.end());
    Bytes payload = payloadOf(std::array{csmp::tlv::deviceId}, now);
    append(payload, writer().add(notice).bytes());
    post(coap::Type::NonConfirmable, "c", std::move(payload), sent);
}

csmp::Verdict Agent::verify(ByteView payload, Now now) const
{
    const std::optional<csmp::PublicKey>& key = m_installedKey ? *m_installedKey : m_world->options.key;
    const csmp::Verdict verdict = csmp::verify(payload, key, now.wall);
    const bool hasBrokenKey = isAgent() && key && !key->suitsCiscoAgent();
    return verdict == csmp::Verdict::Valid && hasBrokenKey ? csmp::Verdict::WrongSignature : verdict;
}

/// Takes the payload of a registration's answer. False if that leaves the device unregistered.
bool Agent::takeSetup(ByteView payload, Now now, Sent& sent)
{
    if (verify(payload, now) != csmp::Verdict::Valid) {
        ++m_world->rejectedSignatures;
        sendNotice(Notice::BadSignature, {}, now, sent);
        return false;
    }
    csmp::TlvWriter unused;
    const auto tlvs = csmp::splitTlvs(payload);
    for (const csmp::TlvView& tlv : *tlvs) {
        if (csmp::NMSRedirectRequest redirect; !isAgent() && tlv.id == csmp::idOf(redirect) && tlv.read(redirect)) {
            redirectTo(redirect.url(), now); // §4.3.3
            return false;
        }
        if (!apply(tlv, unused, now) && isAgent()) {
            sendNotice(Notice::BadSignature, {}, now, sent); // The code that it really gives.
            return false;
        }
    }
    return true;
}

void Agent::takeAnswer(const coap::Message& answer, Now now, Sent& sent)
{
    if (isAgent() && !answer.token.empty())
        return;
    if (isAgent() && !coap::isSuccess(answer.code)) {
        if (m_registered)
            startRegistering(now);
        sendNotice(Notice::CoapError, {}, now, sent);
    }
    if (m_registered || answer.code != coap::Code::Valid || answer.id != m_registrationId ||
        !takeSetup(answer.payload, now, sent))
        return;
    m_registered = true;
    m_registering.stop();
    if (m_powerCut)
        tellOfRestoration(now, sent);
    for (Report& report : m_reports) {
        report.schedule.start(now.running, report.interval, report.interval, m_world->rng);
        if (report.interval > 0s)
            sendReport(report, now, sent);
    }
    if (m_flash.behaviour() == ImageCache::ImageBehaviour::Hangs)
        m_hangsAt = now.running + 1s;
    if (m_flash.behaviour() == ImageCache::ImageBehaviour::Loops)
        m_restartAt = now.running + m_reports[0].interval / 8;
}

void Agent::receive(ByteView datagram, Now now, Sent& sent)
{
    if (isAgent())
        datagram = datagram.first(std::min(datagram.size(), csmp::maxDatagramToDevice));
    const auto message = coap::Message::decode(datagram);
    if (!m_on || !message)
        return;
    if (coap::isRequest(message->code))
        serve(*message, now, sent);
    else
        takeAnswer(*message, now, sent);
    if (m_flash.takeCrash()) {
        ++m_world->crashes;
        sent.clear();
        powerOn(now);
    }
}

void Agent::advance(Now now, Sent& sent)
{
    if (!m_on)
        return;
    if (const Deadline load = m_flash.loadDue(); load && *load <= now.running) {
        m_flash.load(now);
        powerOn(now);
        return;
    }
    std::erase_if(m_lateAnswers, [&](const LateAnswer& answer) {
        if (answer.due > now.running)
            return false;
        if (answer.isAcknowledgement)
            sent.push_back(answer.payload);
        else
            post(coap::Type::NonConfirmable, "c", answer.payload, sent);
        return true;
    });
    if (m_hangsAt && *m_hangsAt <= now.running) {
        powerOff();
        return;
    }
    if (m_restartAt && *m_restartAt <= now.running)
        powerOn(now);
    if (m_registering.fires(now.running, m_world->rng))
        sendRegistration(now, sent);
    for (Report& report : m_reports) {
        if (report.schedule.fires(now.running, m_world->rng))
            sendRegularReport(report, now, sent);
    }
}

Deadline Agent::deadline() const
{
    if (!m_on)
        return {};
    Deadline next = earliest(earliest(m_restartAt, m_hangsAt), earliest(m_flash.loadDue(), m_registering.due()));
    for (const Report& report : m_reports)
        next = earliest(next, report.schedule.due());
    for (const LateAnswer& answer : m_lateAnswers)
        next = earliest(next, answer.due);
    return next;
}

} // namespace meshdeck::simulation
