#include "models/protocol/coap/names.h"

namespace meshdeck::coap {

void Names::find(const Uri& uri, Now now, Then then)
{
    Then withPort = [port = uri.port, then = std::move(then)](const Result<Endpoint>& found, Now at) {
        then(found.map([port](const Endpoint& host) { return Endpoint{host.address, port, host.interface}; }), at);
    };
    if (const auto address = IpAddress::parse(uri.host)) {
        withPort(Endpoint{*address}, now);
    } else if (const auto* known = m_known.find(uri.host); known && now.running < known->second) {
        withPort(Result<Endpoint>(known->first), now);
    } else if (m_waiting.size() >= maxWaiting) {
        withPort(fail(ErrorCode::Limit, Text::tr("Too many names are being looked up.")), now);
    } else {
        if (!m_waiting.contains(uri.host))
            m_outbox.lookups.push_back(uri.host);
        m_waiting.emplace(uri.host, std::move(withPort));
    }
}

void Names::answer(const QString& host, const Result<Endpoint>& address, Now now)
{
    m_known[host] = {address, now.running + 1min};
    while (const auto waiting = m_waiting.extract(host))
        waiting.mapped()(address, now);
}

} // namespace meshdeck::coap
