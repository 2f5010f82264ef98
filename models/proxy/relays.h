#pragma once

#include "models/proxy/errand.h"

namespace meshdeck::proxy {

/// Observations through the proxy: one at the server for all clients that ask for the same (RFC 7641 §5).
class Relays {
public:
    static constexpr std::size_t maxObservers = 4096;

    Relays(coap::Client& client, Courier& courier, Cache& cache) : m_client(client), m_courier(courier), m_cache(cache)
    {
    }

    /// False if there is no room, so that the client should get a plain response.
    bool join(Errand errand, Now now);
    /// Without a token, all of the client's observations end.
    void leave(const coap::Peer& client, const std::optional<Bytes>& token);
    [[nodiscard]] bool serves(const coap::Peer& client) const;
    /// Registers again where a server has been silent for longer than it said it would be.
    void renew(Now now);

private:
    struct Observer {
        Asker asker;
        Deadline confirmedAt;
        bool isNew = true;
    };
    struct Relay {
        Errand errand;
        coap::Client::CallId call = 0;
        bool isRegistering = false;
        std::vector<Observer> observers;
        std::optional<Cache::Entry> last;
        std::uint32_t number = 0; ///< The server's Observe value, and when it came.
        Uptime heardAt{};
    };
    using Entry = std::map<Cache::Key, Relay>::iterator;

    void subscribe(Entry entry);
    void take(Entry entry, const coap::Message& response, Now now);
    void notify(Observer& observer, coap::Message notification, Now now);
    void end(Entry entry);

    coap::Client& m_client;
    Courier& m_courier;
    Cache& m_cache;
    std::map<Cache::Key, Relay> m_relays;
    std::map<std::pair<coap::Peer, Bytes>, Entry> m_byObserver;
    std::uint32_t m_sequence = 0;
};

} // namespace meshdeck::proxy
