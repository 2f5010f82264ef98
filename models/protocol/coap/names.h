#pragma once

#include "models/base/recency_map.h"
#include "models/base/time.h"
#include "models/protocol/coap/addressed_message.h"
#include "models/protocol/coap/uri.h"

#include <functional>

namespace meshdeck::coap {

/// Finds the address of a URI's host, without waiting for it.
class Names {
public:
    static constexpr std::size_t maxWaiting = 512;
    using Then = std::function<void(const Result<Endpoint>&, Now)>;

    explicit Names(Outbox& outbox) : m_outbox(outbox) {}

    /// For an address, or a name that was found in the last minute, `then` is called at once.
    void find(const Uri& uri, Now now, Then then);
    void answer(const QString& host, const Result<Endpoint>& address, Now now);

private:
    Outbox& m_outbox;
    RecencyMap<QString, std::pair<Result<Endpoint>, Uptime>> m_known{1024};
    std::multimap<QString, Then> m_waiting;
};

} // namespace meshdeck::coap
