#include "app/service/transport/schc_endpoint.h"

#include "app/cluster/membership.h"
#include "models/api/topics.h"

namespace meshdeck::service {

SchcEndpoint::SchcEndpoint(Runtime& runtime, CsmpEndpoint& csmp, CoapEndpoint& coap, traffic::Ring& ring,
                           cluster::Membership* membership, const std::vector<api::StoredLink>& links)
    : gateway(ruleSets,
              {std::bind_front(&SchcEndpoint::identify, this),
               [&fleet = csmp.nms().fleet()](Eui64 eid) {
                   const fleet::Device* device = fleet.find(eid);
                   return device ? std::optional(device->setup->groups.configuration) : std::nullopt;
               },
               [&policy = csmp.nms().policy()] { return policy.basePath; }},
              ring, links, static_cast<std::uint16_t>(csmp::secureRandom())),
      m_runtime(runtime), m_csmp(csmp), m_coap(coap), m_membership(membership),
      m_messageLayer(coap.client,
                     {[this](const coap::AddressedMessage& addressed, Now now) {
                          return transmit(addressed.peer.channel, addressed.peer.address, addressed.message, now);
                      },
                      std::bind_front(&CoapEndpoint::answer, &coap), std::bind_front(&CoapEndpoint::lose, &coap)})
{
    csmp.routes().setGateway(gateway);
    csmp.sendThroughTunnel = [this](const Datagram& datagram) {
        const auto message = coap::Message::decode(datagram.bytes);
        return message && transmit(gateway::csmpOrigin, datagram.peer, *message, m_runtime.now());
    };
    csmp.nms().fleet().listen(fleet::ReportListener::Compression,
                              [this](const fleet::Device& device, const fleet::Heard& heard) {
                                  if (!m_csmp.isTakingTunnelled() && heard.kind != fleet::MessageKind::Answer)
                                      gateway.forget(device.eid);
                              });
    coap.sendThroughTunnel = [this](const coap::AddressedMessage& addressed) {
        m_coap.client.noteLocal(addressed.peer.channel, gateway.address);
        m_messageLayer.send(addressed, m_runtime.now());
    };
    coap.closeInTunnel = std::bind_front(&gateway::MessageLayer::close, &m_messageLayer);
    coap.addEngine({std::bind_front(&gateway::MessageLayer::advance, &m_messageLayer)});
    runtime.worker().addStep([this](Now, Batch& batch) {
        submitChanges(batch);
        return Deadline();
    });
}

Result<std::optional<Eui64>> SchcEndpoint::identify(const coap::Message& message)
{
    const auto decoded = fleet::DevicePayload::read(message.payload, m_parser);
    if (!decoded)
        return fail(decoded);
    if (decoded->eid)
        return decoded->eid;
    const fleet::Device* device = decoded->session ? m_csmp.nms().fleet().findBySession(*decoded->session) : nullptr;
    return device ? std::optional(device->eid) : std::nullopt;
}

Result<> SchcEndpoint::open(const std::optional<Endpoint>& address)
{
    m_reader.reset();
    m_socket.reset(); // First, because the new address may overlap the old.
    return !address ? Result<>() : net::UdpSocket::bind(*address).map([this](net::UdpSocket socket) {
        net::UdpSocket& opened = m_socket.emplace(std::move(socket));
        opened.enlargeBuffers();
        gateway.address = opened.local();
        m_reader.emplace(
            m_runtime.worker().loop(), opened,
            net::StandbyReader::Hooks{[this](const Datagram& datagram) { take(datagram, m_runtime.now()); },
                                      [this](std::size_t count) { m_csmp.noteShed(count, m_runtime.now()); }});
    });
}

Result<> SchcEndpoint::listen(const Result<std::optional<Endpoint>>& address)
{
    const std::optional<Endpoint> before = listening();
    Result<> opened = address.and_then(std::bind_front(&SchcEndpoint::open, this));
    if (!opened && !m_socket)
        std::ignore = open(before);
    m_problem = opened || m_socket ? std::nullopt : std::optional(opened.error());
    return opened;
}

void SchcEndpoint::take(const Datagram& datagram, Now now)
{
    m_csmp.routes().noteCompressed(datagram);
    // A longer one has been cut.
    const auto arrival =
        datagram.bytes.size() > net::UdpSocket::maxDatagram ? std::nullopt : gateway.receive(datagram, now);
    if (arrival && arrival->origin == gateway::csmpOrigin)
        m_csmp.takeTunnelled({datagram.peer, datagram.local, arrival->message.encode()}, now);
    else if (arrival)
        m_messageLayer.receive(
            {{.address = datagram.peer, .channel = arrival->origin, .isTunnelled = arrival->origin == 0},
             arrival->message,
             false,
             {datagram.local, gateway.address.port}},
            now);
}

Result<> SchcEndpoint::transmit(gateway::Origin origin, const Endpoint& device, const coap::Message& message, Now now)
{
    const std::optional<std::uint16_t> follower = m_csmp.routes().followerForCompressed(device);
    if (!m_socket && !follower)
        return fail(ErrorCode::Unavailable, Text::tr("The device compresses, and the SCHC endpoint is off."));
    return gateway.send(origin, device, message, now).map([&](const Datagram& datagram) {
        if (follower)
            m_membership->sendFrom(*follower, cluster::relayedOf(api::Mail::Relayed::SCHC, datagram));
        else
            m_socket->send({&datagram, 1});
    });
}

void SchcEndpoint::submitChanges(Batch& batch)
{
    const auto& groups = m_csmp.nms().groups().all();
    if (m_groupCount != groups.size()) {
        m_groupCount = groups.size(); // A removed group's number may be given again.
        for (const auto& [group, set] : std::map(ruleSets.groups())) {
            if (!groups.contains(group))
                ruleSets.assignGroup(group, nullptr);
        }
    }
    store::CompressionRecords changes{ruleSets.takeChanges(), gateway.takeChanges()};
    if (!changes.sets.empty())
        batch.afterCommit.emplace_back([this] { m_runtime.announce(api::topic::ruleSets); });
    if (!changes.sets.empty() || !changes.links.empty())
        batch.writes.emplace_back([changes = std::move(changes)](store::Database& database) {
            return store::saveCompression(database, changes);
        });
}

Result<SchcEndpoint*> addSchcEndpoint(Runtime& runtime, CsmpEndpoint& csmp, CoapEndpoint& coap, traffic::Ring& ring,
                                      cluster::Membership* membership)
{
    const auto stored = store::loadCompression(runtime.viewAtStart().database);
    if (!stored)
        return fail(stored);
    auto& schc = runtime.add<SchcEndpoint>(runtime, csmp, coap, ring, membership, stored->links);
    if (const Result<> loaded = schc.ruleSets.load(stored->sets); !loaded)
        return fail(loaded);
    return &schc;
}

} // namespace meshdeck::service
