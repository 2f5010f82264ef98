#include "app/service/cluster/relay.h"

#include "app/cluster/membership.h"
#include "app/service/cluster/cluster_settings.h"
#include "models/base/text.h"
#include "models/fleet/redirect_balancer.h"
#include "models/schc/gateway/message_layer.h"
#include <QElapsedTimer>

namespace meshdeck::service {
namespace {

/// The leader's end of all the clients of one follower.
class FollowerChannel final : public api::Channel {
public:
    FollowerChannel(cluster::Membership& membership, std::uint32_t follower)
        : m_membership(membership), m_follower(follower)
    {
        sinceUse.start();
    }

    void send(const QByteArray& frame) override
    {
        api::Mail::Carried carried;
        carried.set_frame(frame.toStdString());
        if (!m_membership.carry(m_follower, std::move(carried)))
            m_membership.noteLostFrames();
    }

    QElapsedTimer sinceUse;

private:
    cluster::Membership& m_membership;
    std::uint32_t m_follower;
};

/// Takes the followers' mail to the threads that deal with it.
class Relay final : public Module {
public:
    Relay(Runtime& runtime, const Endpoints& endpoints, traffic::Ring& ring, cluster::Membership& membership)
        : m_runtime(runtime), m_csmp(endpoints.csmp), m_coap(endpoints.coap), m_schc(endpoints.schc), m_ring(ring),
          m_membership(membership), m_epoch(m_membership.epoch()),
          m_balancer(m_csmp.nms().fleet(), m_csmp.nms().csmpClient(), m_csmp.nms().policy()),
          m_messageLayer(m_coap.client,
                         {[this](const coap::AddressedMessage& addressed, Now) { return transmit(addressed); },
                          std::bind_front(&CoapEndpoint::answer, &m_coap),
                          std::bind_front(&CoapEndpoint::lose, &m_coap)})
    {
        m_csmp.nms().registrar().betterServiceFor = std::bind_front(&fleet::RedirectBalancer::takeAttempt, &m_balancer);
        m_coap.sendThroughFollower = [this](const coap::AddressedMessage& addressed) {
            m_messageLayer.send(addressed, m_runtime.now());
        };
    }

    [[nodiscard]] bool hasRoom() const { return m_underWay + m_csmp.backlog() < CsmpEndpoint::maxBacklog / 4; }

    void take(const std::shared_ptr<const api::Mail>& mail)
    {
        if (!mail->frames().empty())
            m_runtime.onApiThread([this, mail] { takeFrames(*mail); });
        for (const api::Event& action : mail->actions())
            m_runtime.audit(action);
        m_underWay += static_cast<std::size_t>(mail->arrived_size());
        if (!mail->arrived().empty() || mail->shed() > 0)
            m_runtime.onWorker([this, mail] { takeDatagrams(*mail); });
    }

    void follow(const cluster::Membership::View& view)
    {
        m_runtime.onApiThread([this, view] { tendChannels(view); });
        m_runtime.onWorker([this, view] { steer(view); });
    }

    Deadline advanceMessages(Now now) { return m_messageLayer.advance(now); }
    Deadline advanceBalancer(Now now) { return m_runtime.listens() ? m_balancer.advance(now) : Deadline(); }

private:
    FollowerChannel& channelOf(std::uint32_t follower)
    {
        FollowerChannel*& channel = m_channels[follower];
        if (!channel) {
            channel = new FollowerChannel(m_membership, follower);
            m_runtime.apiThread().router.serve(channel);
        }
        return *channel;
    }

    void takeFrames(const api::Mail& mail)
    {
        for (const api::Mail::Carried& carried : mail.frames()) {
            if (carried.epoch() != m_epoch)
                continue;
            FollowerChannel& channel = channelOf(mail.sender());
            channel.sinceUse.restart();
            channel.user = toText(carried.user());
            channel.role = static_cast<api::Token::Role>(carried.role());
            Q_EMIT channel.received(QByteArray::fromStdString(carried.frame()));
        }
    }

    void tendChannels(const cluster::Membership::View& view)
    {
        for (const api::Member& member : view.members) {
            if (member.alive() && member.number() != m_membership.number())
                channelOf(member.number()).sinceUse.restart();
        }
        std::erase_if(m_channels, [](const auto& entry) {
            const bool isGone = entry.second->sinceUse.hasExpired(5000);
            if (isGone)
                Q_EMIT entry.second->closed();
            return isGone;
        });
    }

    void takeDatagrams(const api::Mail& mail)
    {
        const Now now = m_runtime.now();
        m_csmp.noteShed(mail.shed(), now);
        for (const api::Mail::Relayed& relayed : mail.arrived()) {
            const Datagram datagram = cluster::datagramOf(relayed, static_cast<std::uint16_t>(mail.sender()));
            const Endpoint local{datagram.local, static_cast<std::uint16_t>(relayed.local_port())};
            if (relayed.door() == api::Mail::Relayed::CSMP) {
                m_csmp.nms().recovery().services[datagram.via].port = local.port;
                m_csmp.take(datagram, local, now);
            } else if (relayed.door() == api::Mail::Relayed::SCHC) {
                m_schc.take(datagram, now);
            } else {
                takeCoap(datagram, local, now);
            }
        }
        m_underWay -= static_cast<std::size_t>(mail.arrived_size());
    }

    void takeCoap(const Datagram& datagram, const Endpoint& local, Now now)
    {
        m_followers[datagram.via] = local;
        if (m_ring.isWatched())
            m_ring.add(datagram, local, false);
        if (auto message = coap::Message::decode(datagram.bytes);
            message && datagram.bytes.size() <= net::UdpSocket::maxDatagram)
            m_messageLayer.receive({{.address = datagram.peer, .via = datagram.via}, std::move(*message), false, local},
                                   now);
    }

    Result<> transmit(const coap::AddressedMessage& addressed)
    {
        const Endpoint& local = m_followers[addressed.peer.via];
        const Datagram datagram{addressed.peer.address, local.address, addressed.message.encode()};
        if (m_ring.isWatched())
            m_ring.add(datagram, local, true);
        m_membership.sendFrom(addressed.peer.via, cluster::relayedOf(api::Mail::Relayed::COAP, datagram));
        return {};
    }

    void steer(const cluster::Membership::View& view)
    {
        // What arrives at the others cannot get here.
        if (view.problem) {
            m_csmp.nms().liveness().startGracePeriod(m_runtime.now());
            return;
        }
        fleet::RedirectBalancer::Plan plan{.spreads = m_runtime.currentSettings().of(clusterSettings()).spreads};
        for (const api::Member& member : view.members) {
            m_csmp.nms().recovery().services[static_cast<std::uint16_t>(member.number())].url = member.url();
            // One that has only just stopped may be restarting.
            if (Duration(member.silent_ms()) < store::leaseTime && !member.draining() && !member.transient())
                plan.destinations.push_back(
                    {static_cast<std::uint16_t>(member.number()), member.alive() ? member.url() : ""});
        }
        m_balancer.follow(std::move(plan));
    }

    Runtime& m_runtime;
    CsmpEndpoint& m_csmp;
    CoapEndpoint& m_coap;
    SchcEndpoint& m_schc;
    traffic::Ring& m_ring;
    cluster::Membership& m_membership;
    std::int64_t m_epoch;
    std::atomic<std::size_t> m_underWay = 0;
    std::map<std::uint32_t, FollowerChannel*> m_channels; ///< For the API thread; the rest is for the worker.
    fleet::RedirectBalancer m_balancer;
    gateway::MessageLayer m_messageLayer;
    std::map<std::uint16_t, Endpoint> m_followers; ///< Where each was last asked.
};

} // namespace

void addRelay(Runtime& runtime, const Endpoints& endpoints, traffic::Ring& ring, cluster::Membership& membership)
{
    auto& relay = runtime.add<Relay>(runtime, endpoints, ring, membership);
    endpoints.coap.addEngine({[&relay](Now now) { return relay.advanceMessages(now); }});
    runtime.worker().addStep([&relay](Now now, Batch&) { return relay.advanceBalancer(now); });
    membership.setInbox({[&relay](api::Mail mail) { relay.take(std::make_shared<const api::Mail>(std::move(mail))); },
                         std::bind_front(&Relay::follow, &relay), std::bind_front(&Relay::hasRoom, &relay)});
}

} // namespace meshdeck::service
