#include "models/fleet/session_recovery.h"

#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::fleet {
namespace {

constexpr Duration longestPause = 1h;
/// Longer than devices wait between two reports, or the error would never follow the redirect.
constexpr Duration senderLifetime = 8 * 24h;

IpAddress networkOf(IpAddress address)
{
    std::fill(address.bytes.begin() + (address.isV4() ? 15 : 8), address.bytes.end(), 0);
    return address;
}

} // namespace

Bytes redirectRequest(const std::string& url)
{
    csmp::NMSRedirectRequest request;
    if (!url.empty())
        request.set_url(url);
    request.set_immediate(true);
    return csmp::TlvWriter().add(request).take();
}

bool SessionRecovery::TokenBucket::hasToken(const Limit& limit, Uptime now)
{
    spent = std::max(spent - limit.rate * std::chrono::duration<double>(now - updatedAt).count(), 0.0);
    updatedAt = now;
    return spent + 1 <= limit.burst;
}

bool SessionRecovery::takeToken(const IpAddress& sender, Uptime now)
{
    if (!m_all.hasToken(limitInAll, now))
        return false;
    TokenBucket& network = m_networks[networkOf(sender)];
    if (!network.hasToken(limitInNetwork, now))
        return false;
    ++m_all.spent;
    ++network.spent;
    return true;
}

void SessionRecovery::forgetOldSenders(Uptime now)
{
    if (now < m_nextSweep)
        return;
    m_nextSweep = now + 1h;
    absl::erase_if(m_senders, [now](const auto& entry) { return entry.second.nextAt + senderLifetime < now; });
}

void SessionRecovery::redirect(const Datagram& datagram, Now now)
{
    const Service& service = services[datagram.via];
    std::string url = service.url;
    if (url.empty() && !datagram.local.isUnspecified() && !datagram.local.isMulticast())
        url = "coap://" +
              Endpoint{datagram.local, service.port != 0 ? service.port : m_policy.ownPort}.toString().toStdString();
    m_csmpClient.postToSender(datagram, redirectRequest(url.empty() ? url : m_policy.withBasePath(url)), now);
}

void SessionRecovery::take(const Datagram& datagram, const coap::Message& report, const std::string& session, Now now)
{
    forgetOldSenders(now.running);
    const std::uint64_t key = fingerprint(datagram.peer.address.bytes) + 31 * fingerprint(asBytes(session));
    const auto known = m_senders.find(key);
    const bool isNew = known == m_senders.end();
    if ((!isNew && now.running < known->second.nextAt) || !takeToken(datagram.peer.address, now.running))
        return;

    // With no room to remember which of the two it has had, it gets both.
    const bool hasRoom = !isNew || m_senders.size() < maxSenders;
    const int earlier = isNew ? 0 : known->second.messages;
    if (earlier % 2 == 0)
        redirect(datagram, now);
    if ((earlier % 2 == 1 || !hasRoom) && report.type == coap::Type::NonConfirmable)
        m_csmpClient.refuse(datagram, report, coap::Code::NotFound);
    if (hasRoom)
        m_senders[key] = {now.running + std::min<Duration>(1s * (1 << std::min(earlier, 12)), longestPause),
                          earlier + 1};
}

} // namespace meshdeck::fleet
