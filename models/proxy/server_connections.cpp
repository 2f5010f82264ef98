#include "models/proxy/server_connections.h"

namespace meshdeck::proxy {

std::shared_ptr<ServerConnection> ServerConnections::to(const coap::Peer& server,
                                                        const std::optional<Endpoint>& endToEndClient, Now now)
{
    const Key key{server, endToEndClient};
    if (!m_connections.contains(key)) {
        if (m_connections.size() >= maxLinks) {
            const auto idlest = std::ranges::min_element(m_connections, {}, [](const auto& link) {
                return std::pair(link.second.use_count() > 1, link.second->usedAt);
            });
            if (idlest->second.use_count() > 1)
                return nullptr;
            m_connections.erase(idlest);
        }
        const auto close = [&client = m_client](const ServerConnection* link) {
            client.closeChannel(link->peer.channel);
            delete link;
        };
        const pm::MeasurementPoint::Setup setup{.seat = endToEndClient ? pm::MeasurementPoint::PointRole::Observer
                                                                       : pm::MeasurementPoint::PointRole::Client,
                                                .isSafe = endToEndClient.has_value()};
        auto& link = m_connections[key];
        link = {new ServerConnection{server, std::make_shared<pm::MeasurementPoint>(m_config, setup), setup.isSafe},
                close};
        link->peer.channel = m_client.openChannel();

        api::Flow flow;
        flow.set_role(endToEndClient ? api::Flow::END_TO_END : api::Flow::PROXY_ORIGIN);
        flow.set_client(endToEndClient ? endToEndClient->toString().toStdString() : "");
        flow.set_server(server.address.toString().toStdString());
        m_flowTable.track(flow, link->point, now);
    }
    m_connections.at(key)->usedAt = now.running;
    return m_connections.at(key);
}

void ServerConnections::retire(const ServerConnection& link)
{
    std::erase_if(m_connections, [&](const auto& entry) { return entry.second.get() == &link; });
}

void ServerConnections::sweep(Now now)
{
    std::erase_if(m_connections, [now](const auto& link) {
        return link.second.use_count() == 1 && link.second->usedAt + 10min < now.running;
    });
}

} // namespace meshdeck::proxy
