#pragma once

#include "models/exchange/transfer.h"

namespace meshdeck::exchange {

/// Observes one resource (RFC 7641). It registers again when the value goes stale or something fails, which for a
/// resource that cannot be observed is polling.
class Subscription {
public:
    /// None may destroy the subscription.
    struct Hooks {
        std::function<void(const coap::Message&, Now)> onValue; ///< With its whole body.
        std::function<void(const QString&, Now)> onProblem;
        std::function<void(const QString&, Now)> onRejected;
        /// Sees each response first, and says whether it has dealt with it.
        std::function<bool(const coap::Message&, Now)> intercept;
    };

    struct Options {
        coap::Message request{.code = coap::Code::Get}; ///< Without Observe and the URI.
        std::size_t maxBody = 64 << 10;
        Duration longestPause = 5min; ///< Between attempts.
    };

    Subscription(coap::Client& client, keyring::Keyring& keyring, keyring::ServerRoute route, Options options,
                 Hooks hooks);
    Q_DISABLE_COPY_MOVE(Subscription)

    Deadline advance(Now now);
    /// Tells the server, and does nothing more. Keep it for a moment, so that this can leave.
    void leave(Now now);

    /// For values that arrive some other way.
    void deliver(const coap::Message& response, Now now);
    /// Registers again once a value of this Max-Age is stale.
    void expectNewsWithin(Seconds maxAge, Now now);
    void registerAt(Uptime time) { m_due = time; }
    void registerBy(Uptime time) { m_due = earliest(m_due, time); }
    /// Reports the problem, and registers again after a pause that grows.
    void retry(const QString& why, Now now);
    /// The server no longer uses the registration's token.
    void forgetRegistration() { m_registration.reset(); }

    [[nodiscard]] coap::Message registration() const
    {
        return coap::Message(m_options.request).set(coap::OptionNumber::Observe, 0);
    }
    /// Whether the response at hand is the first to a registration.
    [[nodiscard]] bool isRegistering() const { return m_isRegistering; }

    ClientSession session;

private:
    void take(const Result<coap::Message>& response, Now now);

    coap::Client& m_client;
    Options m_options;
    Hooks m_hooks;
    Bytes m_token;
    Deadline m_due = Uptime::min();
    int m_failures = 0;
    bool m_isRegistering = false;
    std::uint32_t m_number = 0;
    Uptime m_heardAt{};
    ClientSession::Pending m_registration;
    std::unique_ptr<Transfer> m_transfer;
    std::optional<coap::Message> m_next; ///< It has come while the blocks of the one before it are fetched.
};

} // namespace meshdeck::exchange
