#pragma once

#include "models/base/recency_map.h"
#include "models/protocol/coap/message.h"

#include "models/fleet/airtime_scheduler.h"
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
///
/// The timeout only says when to try again or to go on. An answer that comes after it still counts, and makes the
/// device's later timeouts longer.
///
/// Each attempt waits for its sender's turn in the device's PAN. Until then it is parked.
class CsmpClient {
public:
    static constexpr std::size_t maxWaiting = 20'000;
    static constexpr std::size_t reservedForUrgent = 1000;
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
        std::optional<Duration> timeout; ///< Of one attempt; if empty, the policy's or what the device has needed.
        std::optional<Late> late;
        bool triesNextKey = false; ///< Even if the device is not marked as holding it.
        bool waitsForStore = true; ///< A POST leaves only once the changes that led to it are stored.
        Sender sender = operatorsQuestion;
    };

    CsmpClient(Fleet& fleet, AirtimeScheduler& airtime, const Policy& policy, Signers& signers, DatagramOutbox& outbox,
               std::uint16_t firstMessageId);

    /// `done` is called once, and never from inside this call.
    [[nodiscard]] Result<> send(Request request, Now now);
    /// Posts the payloads one after the other, up to the first that fails. `done` may be called at once.
    void postAll(Eui64 eid, std::vector<Bytes> payloads, int attempts, const Sender& sender, const Done& done, Now now);
    /// The request that the device has been sent is still waited for, but not sent again. One that is parked fails.
    void stopRetrying(Eui64 eid);
    [[nodiscard]] bool isBusyWith(Eui64 eid) const { return m_conversations.contains(eid); }
    /// As that of `AirtimeScheduler`, but the sender's parked requests go before any new one.
    [[nodiscard]] Deadline waitForTurn(std::int32_t pan, const Sender& sender, Now now);

    /// These two send a message that expects no acknowledgement. The caller sees to its turn and its cost.
    void post(const Device& device, coap::Message message);
    void multicast(const Endpoint& group, coap::Message message);
    /// Signs a payload, and posts it to the sender of a datagram that is no known device. The answer is dropped.
    void postToSender(const Datagram& from, Bytes payload, Now now);
    /// Answers a request that is not confirmable with an error.
    void refuse(const Datagram& from, const coap::Message& request, coap::Code code);

    /// Is given the payload of an answer to a request that was given up, if the device has been sent none since (§3.1).
    std::function<void(Eui64, ByteView, Now)> onOverdueAnswer;

    /// Takes an acknowledgement or reset. False if no request waits for it.
    bool receive(const Endpoint& from, const coap::Message& response, Now now);
    void advance(Now now);
    [[nodiscard]] Deadline deadline() const;

private:
    using Exchange = std::pair<IpAddress, std::uint16_t>;

    struct DeviceRequests {
        std::deque<Request> requests;
        Exchange exchange;
        Endpoint server;
        Uptime sentAt{};
        Uptime expires{};
        std::uint64_t question = 0; ///< The same for all attempts that ask the same.
        int attempt = 0;
        bool asksIdentity = false;
        bool isParked = false;
    };
    using PanAndSender = std::pair<std::int32_t, Sender>;
    struct Parked {
        std::deque<Eui64> devices; ///< Some may have been sent their request since.
        Uptime due{};
    };
    /// An attempt whose timeout has passed.
    struct Overdue {
        std::optional<Eui64> eid; ///< Empty if its answer is of no interest.
        std::uint64_t question = 0;
        Uptime sentAt{};
    };

    [[nodiscard]] coap::Message messageFor(const Device& device, const DeviceRequests& conversation, Now now);
    [[nodiscard]] Bytes encodeForDevice(coap::Message message) const;
    [[nodiscard]] Sender senderOf(Eui64 eid) const;
    void transmitInTurn(Eui64 eid, Now now);
    void transmitParked(const PanAndSender& key, Now now);
    void transmit(Eui64 eid, Now now);
    void giveUp(Eui64 eid, Now now);
    void pingForThePace(Now now);
    void setExpiry(const Device& device, DeviceRequests& conversation);
    void noteRoundTrip(Eui64 eid, Uptime sentAt, Now now);
    void takeAnswer(Eui64 eid, const coap::Message& response, Now now);
    bool takeOverdueAnswer(const Exchange& exchange, const coap::Message& response, Now now);
    void forgetExchange(Eui64 eid);
    void takeLateAnswer(const Device& device, const Heard& heard);
    void finish(Eui64 eid, const Result<coap::Message>& result, Now now);
    void checkIdentity(Eui64 eid, const coap::Message& response, Now now);

    Fleet& m_fleet;
    AirtimeScheduler& m_airtime;
    const Policy& m_policy;
    Signers& m_signers;
    DatagramOutbox& m_outbox;
    std::uint16_t m_nextMessageId;
    std::size_t m_waiting = 0;
    std::uint64_t m_lastQuestion = 0;
    RecencyMap<Exchange, Overdue> m_overdue{3 * maxWaiting};
    std::map<Eui64, DeviceRequests> m_conversations;
    std::map<Exchange, Eui64> m_exchanges;
    std::set<std::pair<Uptime, Eui64>> m_expiries;
    std::map<PanAndSender, Parked> m_parked;
    std::set<std::pair<Uptime, PanAndSender>> m_parkedByDue;
};

/// A GET for one TLV.
[[nodiscard]] coap::Message requestFor(const csmp::TlvId& id);

} // namespace meshdeck::fleet
