#pragma once

#include "models/fleet/csmp_client.h"

#include <absl/container/flat_hash_map.h>

namespace meshdeck::fleet {

/// Gets a device that reports under an unknown session to register again.
///
/// It is first sent the redirect of §4.3. Cisco's agent does not know that, and reports for ever unless a report is
/// answered with an error. So a sender that goes on gets a 4.04, and then the two by turns, at growing intervals.
class SessionRecovery {
public:
    /// Messages a second, and how many may be saved up. A registration follows each, so these also pace a takeover.
    struct Limit {
        double rate = 0;
        double burst = 0;
    };
    static constexpr Limit limitInAll{200, 200};
    /// For an IPv6 /64 or an IPv4 /24, which is all that is known of a sender's PAN.
    static constexpr Limit limitInNetwork{2, 10};
    static constexpr std::size_t maxSenders = 500'000;

    /// How devices reach a service.
    struct Service {
        std::string url;        ///< If empty, it is made from the address at which the report arrived,
        std::uint16_t port = 0; ///< and this port, or else the policy's.
    };

    SessionRecovery(CsmpClient& csmpClient, const Policy& policy) : m_csmpClient(csmpClient), m_policy(policy) {}

    void take(const Datagram& datagram, const coap::Message& report, const std::string& session, Now now);

    /// By the number that a datagram's `via` gives.
    std::map<std::uint16_t, Service> services;

private:
    struct Sender {
        Uptime nextAt{};
        int messages = 0;
    };
    struct TokenBucket {
        double spent = 0;
        Uptime updatedAt{};

        bool hasToken(const Limit& limit, Uptime now);
    };

    bool takeToken(const IpAddress& sender, Uptime now);
    void forgetOldSenders(Uptime now);
    void redirect(const Datagram& datagram, Now now);

    CsmpClient& m_csmpClient;
    const Policy& m_policy;
    absl::flat_hash_map<std::uint64_t, Sender> m_senders; ///< By a digest of address and session.
    RecencyMap<IpAddress, TokenBucket> m_networks{10'000};
    TokenBucket m_all;
    Uptime m_nextSweep{};
};

/// The TLV that tells a device to register at once; with an empty URL, where it already does.
[[nodiscard]] Bytes redirectRequest(const std::string& url);

} // namespace meshdeck::fleet
