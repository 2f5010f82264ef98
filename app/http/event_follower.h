#pragma once

#include "app/http/service_call.h"
#include "models/api/stream.pb.h"
#include "models/http/routes.h"

namespace meshdeck::http {

/// Answers an exchange with the event stream as server-sent events. It reads on only when the client has taken what
/// was sent, so a slow client falls behind and misses nothing. It is the call's child.
class EventFollower final : public QObject {
public:
    /// It then reads also without news, and sends a comment. That finds a revoked token, and a client that is gone.
    static constexpr Duration longestSilence = 5s;

    EventFollower(ServiceCall& call, const Route& route, api::ReadStream request);

private:
    void readOn();
    void take(const Result<std::string>& serialized);
    void end(const Error& why);

    ServiceCall& m_call;
    const Route& m_route;
    api::ReadStream m_request;
    bool m_hasBegun = false;
    bool m_isBusy = false;
    bool m_mayHaveNews = true;
    QTimer m_silence{this};
};

} // namespace meshdeck::http
