#include "models/simulation/agent.h"

#include "models/csmp/signing.h"

namespace meshdeck::simulation {

Agent::Agent(World& world, std::uint32_t index)
    : m_world(&world), m_node(&world.nodes[index]), m_instruments(world, index), m_flash(world, *m_node)
{
}

void Agent::powerOn(Now now)
{
    powerOff();
    m_on = !m_flash.isBricked();
    m_nextMessageId = isCisco() ? std::uint16_t{0} : static_cast<std::uint16_t>(m_world->dice.bits());
    m_instruments.restart(now);
    startRegistering(now);
}

void Agent::powerOff()
{
    m_on = false;
    m_manager.reset();
    m_restartAt.reset();
    m_flash.forgetLoad();
    m_lateAnswers.clear();
    if (isCisco()) // It reports no subscription when it registers again.
        m_reports = {};
}

void Agent::startRegistering(Now now)
{
    m_registered = false;
    m_registrationId.reset();
    for (Report& report : m_reports)
        report.schedule.stop();
    m_registering.start(now.running, m_world->options.registerMin, m_world->options.registerMax, m_world->dice);
}

csmp::TlvWriter Agent::writer() const
{
    return csmp::TlvWriter(isCisco() ? csmp::TlvWriter::Lengths::TwoBytes : csmp::TlvWriter::Lengths::Shortest);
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
    post(coap::Type::Confirmable, "r", payloadOf(isCisco() ? byCisco : byDraft, now), sent);
}

void Agent::sendReport(const Report& report, Now now, Sent& sent)
{
    m_instruments.drift(now);
    Bytes payload = payloadOf(std::array{csmp::tlv::sessionId, csmp::tlv::currentTime}, now);
    append(payload, payloadOf(report.tlvs, now));
    post(coap::Type::NonConfirmable, "c", std::move(payload), sent);
}

void Agent::takeAnswer(const coap::Message& answer, Now now, Sent& sent)
{
    if (isCisco() && !answer.token.empty())
        return;
    if (isCisco() && m_registered && !coap::isSuccess(answer.code))
        startRegistering(now);
    if (m_registered || answer.code != coap::Code::Valid || answer.id != m_registrationId)
        return;
    if (csmp::verify(answer.payload, m_world->options.key, now.wall) != csmp::Verdict::Valid) {
        ++m_world->rejectedSignatures;
        return;
    }
    csmp::TlvWriter unused;
    const auto tlvs = csmp::splitTlvs(answer.payload);
    for (const csmp::TlvView& tlv : *tlvs) {
        if (!apply(tlv, unused, now) && isCisco())
            return;
    }
    m_registered = true;
    m_registering.stop();
    for (Report& report : m_reports) {
        report.schedule.start(now.running, report.interval, report.interval, m_world->dice);
        if (report.interval > 0s)
            sendReport(report, now, sent);
    }
}

void Agent::receive(ByteView datagram, Now now, Sent& sent)
{
    if (isCisco())
        datagram = datagram.first(std::min(datagram.size(), csmp::maxDatagramToDevice));
    const auto message = coap::Message::decode(datagram);
    if (!m_on || !message)
        return;
    if (coap::isRequest(message->code))
        serve(*message, now, sent);
    else
        takeAnswer(*message, now, sent);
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
    if (m_restartAt && *m_restartAt <= now.running)
        powerOn(now);
    if (m_registering.fires(now.running, m_world->dice))
        sendRegistration(now, sent);
    for (Report& report : m_reports) {
        if (report.schedule.fires(now.running, m_world->dice))
            sendReport(report, now, sent);
    }
    std::erase_if(m_lateAnswers, [&](const LateAnswer& answer) {
        if (answer.due <= now.running)
            post(coap::Type::NonConfirmable, "c", answer.payload, sent);
        return answer.due <= now.running;
    });
}

Deadline Agent::deadline() const
{
    if (!m_on)
        return {};
    Deadline next = earliest(earliest(m_restartAt, m_flash.loadDue()), m_registering.due());
    for (const Report& report : m_reports)
        next = earliest(next, report.schedule.due());
    for (const LateAnswer& answer : m_lateAnswers)
        next = earliest(next, answer.due);
    return next;
}

} // namespace meshdeck::simulation
