#pragma once

#include "models/directory/context.h"
#include "models/exchange/block2_cache.h"
#include "models/exchange/transfer.h"
#include "models/protocol/coap/block1_assembler.h"
#include <deque>
#include <list>

namespace meshdeck::directory {

/// The registration interface (RFC 9176 §5). What changes something is answered once it is stored.
class RegistrationInterface {
public:
    static constexpr std::size_t maxWaiting = 4096;
    static constexpr std::size_t maxFetches = 64;

    RegistrationInterface(const DirectoryContext& context, exchange::Block2Cache& block2)
        : m_context(context), m_block2(block2)
    {
    }

    std::optional<coap::Message> serve(const coap::Message& request, const pm::Caller& caller, Now now);
    void advance() { std::erase_if(m_fetches, std::mem_fn(&Fetch::isDone)); }

    /// Counts the answers that have ever been promised. Give it to `release` once all changes so far are on disk.
    [[nodiscard]] std::uint64_t promised() const { return m_released + m_promises.size(); }
    void release(std::uint64_t promised, Now now);
    [[nodiscard]] bool serves(const coap::Peer& client) const { return m_waiting.contains(client); }

private:
    /// Of a simple registration's links.
    struct Fetch {
        Fetch(const DirectoryContext& context, const keyring::ServerRoute& route, const coap::Peer& caller)
            : session(context.client, context.keyring, route, caller)
        {
        }
        exchange::ClientSession session;
        std::optional<exchange::Transfer> transfer;
        bool isDone = false;
    };

    std::optional<coap::Message> post(const coap::Message& request, const pm::Caller& caller, Now now);
    std::optional<coap::Message> postSimple(const coap::Message& request, const pm::Caller& caller, Now now);
    std::optional<coap::Message> operate(const Registration& entry, const coap::Message& request,
                                         const pm::Caller& caller, Now now);
    /// Each gives the refusal, or promises `success`.
    std::optional<coap::Message> admit(Registration entry, const coap::Message& request, const pm::Caller& caller,
                                       Now now);
    std::optional<coap::Message> keep(Registration entry, const coap::Message& request, const pm::Caller& caller,
                                      coap::Message success, Now now);
    void promise(const pm::Caller& caller, coap::Message response);
    void send(const pm::Caller& caller, coap::Message response, Now now);

    const DirectoryContext& m_context;
    exchange::Block2Cache& m_block2;
    coap::Block1Assembler m_block1{Registration::maxBody};
    std::deque<std::pair<pm::Caller, coap::Message>> m_promises;
    std::uint64_t m_released = 0;
    std::multiset<coap::Peer> m_waiting;
    std::list<Fetch> m_fetches;
    RecencyMap<Endpoint, std::pair<std::string, Uptime>> m_fetched{256}; ///< Each with when it goes stale.
};

} // namespace meshdeck::directory
