#pragma once

#include "app/cluster/membership.h"
#include "models/api/router.h"
#include "models/api/service.pb.h"

namespace meshdeck::service {

/// Has the leader answer a follower's requests, and passes the leader's events on. It lives on the router's thread.
class Forwarder {
public:
    /// `describe` fills in the part of a status that is the follower's own.
    Forwarder(api::Router& router, cluster::Membership& membership,
              std::function<void(api::GetStatus::Reply&)> describe);
    Q_DISABLE_COPY_MOVE(Forwarder)

    void follow(const cluster::Membership::View& view);
    void take(const api::Mail& mail);

private:
    void forward(api::Frame request, const api::RequestOrigin& caller, const api::Router::RawRespond& respond);
    void answerStatus(const api::RequestOrigin& caller, const api::Respond<api::GetStatus>& respond);

    api::Router& m_router;
    cluster::Membership& m_membership;
    std::function<void(api::GetStatus::Reply&)> m_describe;
    Result<api::Member> m_leader;
    std::int64_t m_epoch = 0;
    std::uint32_t m_ownBreaks = 0;
    QDeadlineTimer m_nextBeatBy; ///< If it is later, this process has stalled and its mail may have been dropped.
    std::optional<std::string> m_ownProblem;
    std::uint64_t m_lastId;
    std::map<std::uint64_t, api::Router::RawRespond> m_waiting;
};

} // namespace meshdeck::service
