#pragma once

#include "models/proxy/group_relay.h"
#include "models/proxy/proxied_request.h"

namespace meshdeck::proxy {

/// Observations through the proxy: one at the server for all clients that ask for the same (RFC 7641 §5).
class ObserveRelays {
public:
    static constexpr std::size_t maxObservers = 4096;

    ObserveRelays(const observe::ObserveContext& context, MessageForwarder& forwarder, Cache& cache,
                  const Config& config)
        : m_context(context), m_forwarder(forwarder), m_cache(cache), m_config(config)
    {
    }

    /// False if there is no room, so that the client should get a plain response.
    bool join(ProxiedRequest proxied, Now now);
    /// Without a token, all of the client's observations end.
    void leave(const coap::Peer& client, const std::optional<Bytes>& token);
    [[nodiscard]] bool serves(const coap::Peer& client) const;
    /// Registers again where a server has been silent for longer than it said it would be.
    void renew(Now now);
    /// Answers the Feedback-Dividers that are due.
    Deadline confirm(Now now);

private:
    struct Observer {
        Requester requester;
        Deadline confirmedAt;
        bool isNew = true;
    };

    struct Relay {
        ProxiedRequest proxied;
        coap::Client::CallId call = 0;
        bool isRegistering = false;
        std::vector<Observer> observers;
        std::optional<Cache::Entry> last;
        std::optional<std::uint32_t> number; ///< The server's Observe value, and when it came.
        Uptime heardAt{};
        std::optional<observe::Transport> informed; ///< Of the group observation that it is part of.
        std::unique_ptr<GroupRelay> group;          ///< Null if a further proxy listens to that.
    };
    using Entry = std::map<Cache::Key, Relay>::iterator;

    void subscribe(Entry entry);
    void take(Entry entry, const coap::Message& response, Now now);
    Result<> takeInformative(Entry entry, const coap::Message& response, Now now);
    Result<> takeTicket(Entry entry);
    Result<> listen(Entry entry, const observe::Informative& informative,
                    const std::optional<observe::NotificationVerifier>& verifier);
    void pass(Entry entry, const coap::Message& response, Now now);
    void notify(Observer& observer, coap::Message notification, Now now);
    void end(Entry entry);

    const observe::ObserveContext& m_context;
    MessageForwarder& m_forwarder;
    Cache& m_cache;
    const Config& m_config;
    std::map<Cache::Key, Relay> m_relays;
    std::map<std::pair<coap::Peer, Bytes>, Entry> m_byObserver;
    std::uint32_t m_sequence = 0;
    Deadline m_confirmAt;
};

} // namespace meshdeck::proxy
