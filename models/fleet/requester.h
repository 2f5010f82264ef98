#pragma once

#include "models/coap/message.h"

#include "models/fleet/fleet.h"
#include "models/fleet/traffic.h"

#include "models/fleet/signers.h"
#include <deque>
#include <map>
#include <set>

namespace meshdeck::fleet {

/// Sends confirmable requests to devices, one at a time for each (§3.1).
///
/// CSMP has no tokens and no retransmission: an answer is matched by address and message ID, and another attempt is
/// a new message. Where several devices are on record at one address, the device is first asked who it is.
class Requester {
public:
    static constexpr std::size_t maxWaiting = 20'000;
    static constexpr std::size_t maxWaitingPerDevice = 32;

    /// A response that is an error is still a response; a failure is no response at all.
    using Done = std::function<void(const Result<coap::Message>&, Now)>;

    /// For a request that is not confirmable, and is answered by a post to `/c` (§3.3.1).
    struct Late {
        Seconds within{};              ///< `a=`.
        std::string to;                ///< `r=`. If set, the request is done once its time is up.
        std::vector<csmp::TlvId> tlvs; ///< The answer has one or more of these, and no others but its session and time.
    };

    struct Request {
        Eui64 eid;
        coap::Message message; ///< A POST's payload is signed as it is sent.
        Done done;
        int attempts = 3;
        std::optional<Duration> timeout; ///< Of one attempt; the policy's if empty.
        std::optional<Late> late;
        bool triesNextKey = false; ///< Even if the device is not marked as holding it.
    };

    Requester(Fleet& fleet, const Policy& policy, Signers& signers, Outbox& outbox, std::uint16_t firstMessageId);

    /// `done` is called once, and never from inside this call.
    [[nodiscard]] Result<> send(Request request, Now now);
    /// Posts the payloads one after the other, up to the first that fails. `done` may be called at once.
    void postAll(Eui64 eid, std::vector<Bytes> payloads, int attempts, const Done& done, Now now);
    [[nodiscard]] bool isBusyWith(Eui64 eid) const { return m_conversations.contains(eid); }

    /// Sends a message that expects no acknowledgement.
    void post(const Endpoint& to, coap::Message message);

    /// Takes an acknowledgement or reset. False if no request waits for it.
    bool receive(const Endpoint& from, const coap::Message& response, Now now);
    void advance(Now now);
    [[nodiscard]] Deadline deadline() const;

private:
    using Exchange = std::pair<IpAddress, std::uint16_t>;

    struct Conversation {
        std::deque<Request> requests;
        Exchange exchange;
        Endpoint server;
        Uptime expires{};
        int attempt = 0;
        bool asksIdentity = false;
    };

    void transmit(Eui64 eid, Now now);
    void forgetExchange(Eui64 eid);
    void takeLateAnswer(const Device& device, const Heard& heard);
    void finish(Eui64 eid, const Result<coap::Message>& result, Now now);
    void checkIdentity(Eui64 eid, const coap::Message& response, Now now);

    Fleet& m_fleet;
    const Policy& m_policy;
    Signers& m_signers;
    Outbox& m_outbox;
    std::uint16_t m_nextMessageId;
    std::size_t m_waiting = 0;
    std::map<Eui64, Conversation> m_conversations;
    std::map<Exchange, Eui64> m_exchanges;
    std::set<std::pair<Uptime, Eui64>> m_expiries;
};

} // namespace meshdeck::fleet
