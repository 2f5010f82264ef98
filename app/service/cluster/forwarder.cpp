#include "app/service/cluster/forwarder.h"

#include "models/api/frame.pb.h"
#include "models/api/frames.h"
#include "models/api/roles.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/protocol/csmp/keys.h"

namespace meshdeck::service {

Forwarder::Forwarder(api::Router& router, cluster::Membership& membership,
                     std::function<void(api::GetStatus::Reply&)> describe)
    : m_router(router), m_membership(membership), m_describe(std::move(describe)),
      m_leader(fail(ErrorCode::Unavailable, {})),
      m_lastId(csmp::secureRandom() >> 1) // Replies to an earlier process may still come.
{
    router.onUnknown = std::bind_front(&Forwarder::forward, this);
    router.handle<api::GetStatus>(
        api::Token::VIEWER,
        [this](const auto&, const auto& caller, const auto& respond) { answerStatus(caller, respond); },
        api::Router::Cost::Trivial);
}

void Forwarder::follow(const cluster::Membership::View& view)
{
    const api::Member* leader = view.lease.holder == m_membership.number() ? nullptr : view.leader();
    const api::Member* self = view.find(m_membership.number());
    const std::uint32_t ownBreaks = self ? self->breaks() : m_ownBreaks;
    const bool isSame = leader && m_leader && view.lease.epoch == m_epoch && leader->breaks() == m_leader->breaks() &&
                        ownBreaks == m_ownBreaks && !m_nextBeatBy.hasExpired();
    m_nextBeatBy.setRemainingTime(store::leaseTime / 2);
    m_ownBreaks = ownBreaks;
    m_epoch = view.lease.epoch;
    if (leader)
        m_leader = *leader;
    else if (view.problem)
        m_leader = fail(ErrorCode::Unavailable, view.problem->message);
    else
        m_leader =
            fail(ErrorCode::Unavailable, Text::tr("No service leads at the moment. One takes over within 30 seconds."));
    m_ownProblem = self && self->has_problem() ? std::optional(self->problem()) : std::nullopt;
    if (isSame)
        return;
    for (const auto& [id, respond] : std::exchange(m_waiting, {}))
        respond(
            fail(ErrorCode::Unavailable,
                 Text::tr("The leading service was lost before it answered. The request may have been carried out.")));
    if (!leader)
        return;
    m_router.announce(api::topic::everything);
    for (const QLatin1StringView topic : api::topic::released)
        m_router.announce(topic);
}

void Forwarder::forward(api::Frame request, const api::RequestOrigin& caller, const api::Router::RawRespond& respond)
{
    if (!m_leader) {
        respond(fail(m_leader));
        return;
    }
    request.set_id(++m_lastId);
    api::Mail::Carried carried;
    carried.set_frame(request.SerializeAsString());
    carried.set_user(caller.user.toStdString());
    carried.set_role(static_cast<std::uint32_t>(caller.role));
    carried.set_epoch(m_epoch);
    if (m_membership.carry(m_leader->number(), std::move(carried)))
        m_waiting[m_lastId] = respond;
    else
        respond(fail(ErrorCode::Unavailable,
                     Text::tr("The request cannot be passed to the leading service at the moment.")));
}

void Forwarder::take(const api::Mail& mail)
{
    for (const api::Mail::Carried& carried : mail.frames()) {
        api::Frame frame;
        if (carried.epoch() != 0 || !frame.ParseFromString(carried.frame())) // A request, from when this one led.
            continue;
        for (const std::string& topic : frame.topics())
            m_router.announce(toText(topic));
        if (const auto waiting = m_waiting.extract(frame.id()))
            waiting.mapped()(api::takeOutcome(frame));
    }
}

void Forwarder::answerStatus(const api::RequestOrigin& caller, const api::Respond<api::GetStatus>& respond)
{
    api::Frame request;
    request.set_method(api::GetStatus().GetTypeName());
    forward(request, caller, [this, respond, caller](const Result<std::string>& body) {
        api::GetStatus::Reply status;
        if (!body || !status.ParseFromString(*body))
            status.set_problem(body ? "" : body.error().message.toStdString());
        if (m_ownProblem)
            status.set_problem(*m_ownProblem);
        status.set_member(m_membership.name());
        status.set_user(caller.user.toStdString());
        status.set_role(api::nameOf(caller.role).toStdString());
        m_describe(status);
        respond(status);
    });
}

} // namespace meshdeck::service
