#include "models/observe/multicast_demux.h"

namespace meshdeck::observe {

Result<MulticastDemux::Place> MulticastDemux::listen(Listener listener, const std::string& interface)
{
    const GroupMembership membership{{listener.transport.group, interface}, listener.transport.server.address};
    if (!m_listeners.contains(membership)) {
        if (m_listeners.size() >= maxMemberships)
            return fail(ErrorCode::Limit,
                        Text::tr("The service has joined %1 multicast groups, and joins no more.").arg(maxMemberships));
        if (const Result<> joined = m_transport.join(membership); !joined)
            return fail(joined);
    }
    Place place(new Listener(std::move(listener)), [this, membership](const Listener* gone) {
        delete gone;
        std::vector<std::weak_ptr<Listener>>& others = m_listeners.at(membership);
        std::erase_if(others, std::mem_fn(&std::weak_ptr<Listener>::expired));
        if (others.empty()) {
            m_listeners.erase(membership);
            m_transport.leave(membership);
        }
    });
    m_listeners[membership].push_back(place);
    return place;
}

void MulticastDemux::receive(const GroupMembership& membership, const Datagram& datagram, Now now)
{
    const auto found = m_listeners.find(membership);
    if (found == m_listeners.end())
        return;
    const Endpoint source{datagram.peer.address, datagram.peer.port};
    const auto message = coap::Message::decode(datagram.bytes);
    const auto matches = [&](const Transport& transport) {
        return message && transport.server == source && transport.token == message->token;
    };
    // Many observations can share a group. One's notification is no news to the others.
    const bool isForSomeone = std::ranges::any_of(m_listeners, [&](const auto& joined) {
        return std::ranges::any_of(
            joined.second, [&](const std::weak_ptr<Listener>& other) { return matches(other.lock()->transport); });
    });

    for (const std::weak_ptr<Listener>& weak : std::vector(found->second)) {
        const Place listener = weak.lock();
        if (!listener)
            continue;
        const Transport& transport = listener->transport;
        if (matches(transport))
            listener->take(message->type == coap::Type::NonConfirmable
                               ? message
                               : fail(Text::tr("Multicast must be non-confirmable.")),
                           now);
        else if (!isForSomeone && source != transport.server && message && message->token == transport.token)
            listener->take(fail(Text::tr("It comes from %1, not from the server %2.")
                                    .arg(source.toString(), transport.server.toString())),
                           now);
        else if (!isForSomeone && source == transport.server)
            listener->take(
                message ? fail(Text::tr("Its token is %1, not %2.").arg(toHex(message->token), toHex(transport.token)))
                        : message,
                now);
    }
}

} // namespace meshdeck::observe
