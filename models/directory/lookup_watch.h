#pragma once

#include "models/directory/context.h"
#include "models/exchange/subscription.h"

namespace meshdeck::directory {

/// Keeps fetching one lookup of another directory, by observing it if that works.
///
/// Some directories, such as aiocoap's, send an observed result in one datagram however large it is, and that never
/// arrives. So the lookup's first link is observed too, as a bell. While the whole cannot be observed, it is fetched
/// block by block when the bell rings, and every ten seconds.
class LookupWatch {
public:
    using Hooks = exchange::Subscription::Hooks;

    LookupWatch(const DirectoryContext& context, const keyring::ServerRoute& route, Hooks hooks);
    Q_DISABLE_COPY_MOVE(LookupWatch)

    Deadline advance(Now now);
    void refreshBy(Uptime time);
    [[nodiscard]] std::string uri() const { return m_session.route().target.toString().toStdString(); }

private:
    void ring(const coap::Message& response, Now now);
    void fetch(Now now);

    const DirectoryContext& m_context;
    Hooks m_hooks;
    exchange::ClientSession m_session;
    exchange::Subscription m_bell;
    std::optional<exchange::Subscription> m_whole;
    std::unique_ptr<exchange::Transfer> m_transfer;
    Deadline m_observeAt = Uptime::min();
    Deadline m_giveUpAt;
    Deadline m_refreshAt;
    Uptime m_heardAt{};
};

} // namespace meshdeck::directory
