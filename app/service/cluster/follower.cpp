#include "app/cluster/membership.h"
#include "app/hsm/token_signer.h"
#include "app/net/addresses.h"
#include "app/net/event_loop.h"
#include "app/net/udp_socket.h"
#include "app/service/cluster/forwarder.h"
#include "app/service/cluster/role.h"
#include "app/service/transport/listen_settings.h"
#include "models/protocol/csmp/signing.h"

namespace meshdeck::service {
namespace {

using Relayed = api::Mail::Relayed;

/// A service that does not lead. It passes what arrives on to the leader, and signs and sends the leader's answers.
class Follower final : public Role {
public:
    Follower(const RoleContext& context, const settings::Settings& current, const csmp::PrivateKey& key)
        : m_membership(*context.membership), m_api(context.directory, store::Database::openLater(context.database)),
          m_signer(key),
          m_forwarder(m_api.router, m_membership, [this](api::GetStatus::Reply& status) { describe(status); })
    {
        if (context.listens()) {
            const ListenAddresses addresses = current.of(listenSettings());
            open(Relayed::CSMP, "listen", addresses.csmp);
            open(Relayed::COAP, "coap", addresses.coap);
            open(Relayed::SCHC, "schc", addresses.schc);
        }
        m_socketProblem = shortcoming;
        m_api.accessLog.store = [this](const api::Event& action) { m_membership.passToLeader(action); };
        m_api.start();
        m_loop.start("follower", [] { return 1min; });
        m_membership.setInbox({[this](api::Mail mail) { take(std::make_shared<const api::Mail>(std::move(mail))); },
                               [this](const cluster::Membership::View& view) {
                                   m_api.router.post([this, view] { m_forwarder.follow(view); });
                               }});
        if (context.listens())
            noteOpened(m_api.openControlSocket().and_then(
                [&] { return m_api.openNetworkServers(current.of(serverSettings())); }));
    }

    ~Follower() override
    {
        m_membership.setInbox({});
        m_loop.stop();
        m_api.stop();
    }
    Q_DISABLE_COPY_MOVE(Follower)

    ApiThread& api() override { return m_api; }

private:
    void open(cluster::EndpointKind door, const QString& name, const QString& address)
    {
        if (address.isEmpty())
            return;
        noteOpened(net::resolve(address)
                       .and_then([](const Endpoint& local) { return net::UdpSocket::bind(local); })
                       .map([&](net::UdpSocket opened) {
                           net::UdpSocket& socket = m_sockets.emplace(door, std::move(opened)).first->second;
                           socket.enlargeBuffers();
                           bound[name] = socket.local();
                           m_loop.watch(socket.descriptor(), [this, door, &socket] {
                               socket.receive(256, [&](const Datagram& datagram) {
                                   Relayed relayed = cluster::relayedOf(door, datagram);
                                   relayed.set_local_port(socket.local().port);
                                   m_membership.passToLeader(std::move(relayed));
                               });
                               m_membership.noteShed(socket.takeOverflow());
                           });
                       }));
    }

    void take(const std::shared_ptr<const api::Mail>& mail)
    {
        if (!mail->frames().empty())
            m_api.router.post([this, mail] { m_forwarder.take(*mail); });
        if (!mail->leaving().empty())
            m_loop.post([this, mail] { send(*mail); });
    }

    void send(const api::Mail& mail)
    {
        std::map<cluster::EndpointKind, std::vector<Datagram>> byEndpoint;
        for (const Relayed& relayed : mail.leaving()) {
            Datagram datagram = cluster::datagramOf(relayed, 0);
            const bool isUnsigned = relayed.sign_from() != 0 && relayed.sign_from() < datagram.bytes.size();
            if (isUnsigned && m_signer.key().isInToken()) {
                m_tokenSigner.submit(m_signer.key(), std::move(datagram), relayed.sign_from());
                continue;
            }
            if (isUnsigned)
                m_signer.seal(datagram.bytes, relayed.sign_from());
            byEndpoint[relayed.door()].push_back(std::move(datagram));
        }
        for (const auto& [door, socket] : m_sockets)
            socket.send(byEndpoint[door]);
    }

    void sendSignedByToken(const Datagram& datagram) const
    {
        if (const auto socket = m_sockets.find(Relayed::CSMP); socket != m_sockets.end())
            socket->second.send({&datagram, 1});
    }

    /// Puts this process in the place of the leader's.
    void describe(api::GetStatus::Reply& status) const
    {
        using Reply = api::GetStatus::Reply;
        for (const auto clear :
             {&Reply::clear_listening, &Reply::clear_urls, &Reply::clear_coap, &Reply::clear_coaps, &Reply::clear_schc,
              &Reply::clear_remote, &Reply::clear_pin, &Reply::clear_metrics, &Reply::clear_http})
            (status.*clear)();
        if (bound.contains("coap"))
            status.set_coap(bound.at("coap").toString().toStdString());
        if (bound.contains("schc"))
            status.set_schc(bound.at("schc").toString().toStdString());
        if (m_socketProblem)
            status.set_problem(m_socketProblem->message.toStdString());
        m_api.describe(status, bound.contains("listen") ? std::optional(bound.at("listen")) : std::nullopt);
    }

    cluster::Membership& m_membership;
    ApiThread m_api;
    csmp::Signer m_signer;
    Forwarder m_forwarder;
    std::optional<Error> m_socketProblem;
    std::map<cluster::EndpointKind, net::UdpSocket> m_sockets;
    net::EventLoop m_loop;
    hsm::TokenSigner m_tokenSigner{std::bind_front(&net::EventLoop::post, &m_loop),
                                   std::bind_front(&Follower::sendSignedByToken, this)};
};

} // namespace

std::unique_ptr<Role> startFollower(const RoleContext& context, const settings::Settings& current,
                                    const csmp::PrivateKey& key)
{
    return std::make_unique<Follower>(context, current, key);
}

} // namespace meshdeck::service
