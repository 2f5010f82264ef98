#pragma once

#include "models/base/time.h"
#include "models/protocol/coap/names.h"

#include <deque>
#include <set>

namespace meshdeck::coap {

/// All requests of the service. Each server has one outstanding at a time, whoever asks (NSTART, RFC 7252 §4.7).
///
/// A request that is not retransmitted stops being outstanding after three round-trip times. That wait doubles with
/// each further silence, up to a minute, which keeps the traffic to a dead server near PROBING_RATE.
class Client {
public:
    using CallId = std::uint64_t;
    static constexpr Duration maxTransmitWait = 93s;

    struct Failure {
        QString why;
        bool isTimeout = false;
    };

    /// No handler is called from within `call`, and each may make or cancel calls.
    struct Call {
        Peer peer;
        Message request;                     ///< It gets a message ID, and a token unless it has one.
        Duration lifetime = maxTransmitWait; ///< How long a response is waited for, once it is sent.
        bool once = false;
        bool isTokenless = false; ///< CSMP forbids tokens.
        bool isLasting = false;   ///< Whatever has its token is taken, until it is cancelled.
        /// Silence is no sign of trouble, and for a lasting call no failure.
        bool mayGoUnanswered = false;
        bool isProbe = false;
        /// The last changes, as it leaves.
        std::function<Result<>(Message&, Now)> onSend;

        std::function<void(const Message&, Now)> onResponse;
        std::function<void(Now)> onSilence; ///< It is no longer outstanding, but a response is still taken.
        std::function<void(const Failure&, Now)> onFailure;
    };

    Client(Outbox& outbox, std::function<std::uint64_t()> random)
        : names(outbox), m_outbox(outbox), m_random(std::move(random))
    {
    }

    ~Client();
    Q_DISABLE_COPY_MOVE(Client)

    std::uint32_t openChannel();
    /// Its calls are cancelled.
    void closeChannel(std::uint32_t channel);
    /// The transport tells where a channel's socket is bound.
    void noteLocal(std::uint32_t channel, const Endpoint& local);
    [[nodiscard]] Endpoint localOf(std::uint32_t channel) const;

    Bytes newToken();
    Duration randomUpTo(Duration most) { return Duration(m_random() % static_cast<std::uint64_t>(most.count() + 1)); }
    [[nodiscard]] const std::function<std::uint64_t()>& random() const { return m_random; }
    CallId call(Call call);
    void cancel(CallId id);
    /// Runs the task as if it were a handler.
    void post(std::function<void(Now)> task) { m_posted.push_back(std::move(task)); }
    [[nodiscard]] std::size_t waitingFor(const Endpoint& server) const;

    /// False if nobody waits for it.
    bool receive(const AddressedMessage& response, Now now);
    /// The transport has given up on it.
    void fail(const AddressedMessage& request, const Failure& failure, Now now);
    Deadline advance(Now now);

    Names names;
    /// May be null. Is asked before a request leaves, and gives the time to ask again if it has to wait.
    std::function<Deadline(const Call&, Now)> takeTurn;

private:
    struct Active {
        Call call;
        std::string key; ///< Empty until it is sent.
        std::uint16_t messageId = 0;
        Micros sentAt{};
        Deadline expiry;
    };
    struct Line {
        std::deque<CallId> waiting;
        CallId outstanding = 0;
        Uptime until{}; ///< Of the outstanding request's patience; or of the line's use, while there is none.
        std::optional<Micros> roundTrip;
        Micros spread{};
        int timeouts = 0;

        [[nodiscard]] Duration patience() const;
    };
    struct Channel {
        std::uint16_t nextId = 0;
        Endpoint local;
    };

    void send(CallId id, Line& line, Now now);
    void endPatience(Line& line, Now now);
    Deadline sendNext(Line& line, Now now);
    void serveLines(Now now);
    void abort(CallId id, const Failure& failure, Now now);

    Outbox& m_outbox;
    std::function<std::uint64_t()> m_random;
    std::map<std::uint32_t, Channel> m_channels{{0, {}}};
    std::map<CallId, std::shared_ptr<Active>> m_calls;
    std::map<std::pair<std::uint32_t, std::string>, CallId> m_byKey;
    std::set<std::pair<Uptime, CallId>> m_expiries;
    std::map<Endpoint, Line> m_lines;
    std::uint32_t m_lastChannel = 0;
    CallId m_lastCall = 0;
    Deadline m_due;
    std::vector<std::function<void(Now)>> m_posted;
};

/// Whether a notification is newer than the one before it (RFC 7641 §3.4).
bool isNewer(std::uint32_t number, std::uint32_t before, Duration since);
/// Why one that is not is rejected.
QString staleText(std::uint32_t number, std::uint32_t before);

} // namespace meshdeck::coap
