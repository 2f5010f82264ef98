#include "models/fleet/nms.h"

#include "models/base/text.h"
#include "models/protocol/csmp/base_path.h"

namespace meshdeck::fleet {
namespace {

bool isUnknownAndCritical(const coap::Option& option)
{
    using enum coap::OptionNumber;
    return option.isCritical() &&
           std::ranges::count(std::array{UriHost, UriPort, UriPath, UriQuery}, option.number) == 0;
}

} // namespace

Nms::Nms(Snapshot snapshot, Policy policy, csmp::PrivateKey key, const Registrar::Random& random, Now start)
    : m_policy(std::move(policy)), m_signers{csmp::Signer(std::move(key))}, m_fleet(std::move(snapshot)),
      m_liveness(m_fleet, start),
      m_csmpClient(m_fleet, m_airtime, m_policy, m_signers, m_outbox, static_cast<std::uint16_t>(random())),
      m_reconciler(m_fleet, m_liveness, m_csmpClient, m_policy, m_groups),
      m_registrar(m_fleet, m_liveness, m_reconciler, m_policy, m_counters, random),
      m_intake(m_fleet, m_liveness, m_airtime, m_reconciler, m_counters), m_reader(m_fleet, m_csmpClient),
      m_recovery(m_csmpClient, m_policy)
{
    m_groups.rebase(m_policy.subscription);
}

void Nms::noteMalformed(const Datagram& datagram, const Error& cause)
{
    ++m_counters.malformed;
    m_counters.lastMalformed = datagram.peer.toString() + ": " + cause.message;
}

Result<Registrar::Answer> Nms::serve(const Datagram& datagram, const coap::Message& request, Now now)
{
    const auto unexpected = [&](coap::Code code) {
        ++m_counters.unexpected;
        QString path;
        for (const std::string_view segment : request.values(coap::OptionNumber::UriPath))
            path += '/' + toText(segment);
        m_counters.lastMisdirected = datagram.peer.toString() + ": " + path.left(100) + " → " + coap::codeText(code);
        return Registrar::Answer{code};
    };
    const std::string_view resource = csmp::managerResourceOf(m_policy.basePath, request);
    if (std::ranges::any_of(request.options, isUnknownAndCritical))
        return unexpected(coap::Code::BadOption);
    if (resource.empty())
        return unexpected(coap::Code::NotFound);
    if (request.code != coap::Code::Post)
        return unexpected(coap::Code::MethodNotAllowed);

    const auto decoded = DevicePayload::read(request.payload, m_parser);
    if (!decoded)
        return fail(decoded);
    const Arrival arrival{datagram, *decoded, request.payload, now};
    if (resource == "c") {
        if (m_intake.take(arrival))
            return Registrar::Answer{coap::Code::Changed};
        if (decoded->session && !m_fleet.findBySession(*decoded->session))
            m_recovery.take(datagram, request, *decoded->session, now);
        return Registrar::Answer{coap::Code::NotFound};
    }
    if (request.type != coap::Type::Confirmable)
        return fail(Text::tr("A registration must be a confirmable message."));
    auto answer = m_registrar.answer(arrival);
    if (answer && !answer->payload.empty() && m_signers.next)
        answer->isForNextKey = Signers::isMarked(*m_fleet.find(*decoded->eid));
    return answer;
}

void Nms::receive(const Datagram& datagram, Now now)
{
    auto message = coap::Message::decode(datagram.bytes);
    if (datagram.bytes.size() > maxDatagramFromDevice)
        message = fail(Text::tr("The datagram is longer than %1 bytes.").arg(maxDatagramFromDevice));
    else if (datagram.peer.port == 0)
        message = fail(Text::tr("The datagram has no source port."));
    if (!message) {
        noteMalformed(datagram, message.error());
        return;
    }
    const bool wantsAnswer = message->type == coap::Type::Confirmable;
    if (message->type == coap::Type::Acknowledgement || message->type == coap::Type::Reset) {
        if (!m_csmpClient.receive(datagram.peer, *message, now))
            ++m_counters.unexpected;
        return;
    }
    if (!coap::isRequest(message->code)) { // A CoAP ping, or a separate response, which CSMP does not use.
        ++m_counters.unexpected;
        if (wantsAnswer)
            m_outbox.atOnce.push_back({datagram.peer, datagram.local,
                                       coap::Message{.type = coap::Type::Reset, .id = message->id}.encode(),
                                       datagram.via});
        return;
    }

    auto answer = serve(datagram, *message, now);
    if (!answer) {
        noteMalformed(datagram, answer.error());
        answer = Registrar::Answer{coap::Code::BadRequest};
    }
    // A report gets no answer even when it is malformed: Cisco's agent registers again on any error.
    if (!wantsAnswer)
        return;
    const std::size_t payloadSize = answer->payload.size();
    Datagram sent{datagram.peer, datagram.local,
                  message->acknowledgement(answer->code, std::move(answer->payload)).encode(), datagram.via};
    const std::size_t start = sent.bytes.size() - payloadSize;
    if (answer->isForNextKey)
        m_signers.next->seal(sent.bytes, start);
    if (payloadSize > 0 && !answer->isForNextKey)
        m_outbox.toSign.push_back({std::move(sent), start});
    else if (coap::isSuccess(answer->code))
        m_outbox.afterCommit.push_back(std::move(sent));
    else
        m_outbox.atOnce.push_back(std::move(sent));
}

Result<> Nms::admit(Eui64 eid, Now now)
{
    if (auto added = m_fleet.add(eid); !added)
        return added;
    if (const auto pending = waiting().take(eid))
        receive(pending->request, now);
    return {};
}

std::uint64_t Nms::changesToCount() const
{
    return m_counters.registrations + m_counters.reports + m_borderRouters.moves();
}

void Nms::advance(Now now)
{
    m_liveness.advance(now);
    m_csmpClient.advance(now);
    m_borderRouters.advance(now);
    m_relayCounter.advance(changesToCount(), now);
}

Deadline Nms::deadline() const
{
    const Deadline count = m_relayCounter.deadline(changesToCount());
    return earliest(earliest(m_liveness.deadline(), m_csmpClient.deadline()),
                    earliest(m_borderRouters.deadline(), count));
}

} // namespace meshdeck::fleet
