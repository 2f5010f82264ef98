#include "app/cluster/membership.h"
#include "app/service/context.h"
#include "app/service/transport/coap_endpoint.h"
#include "app/service/transport/schc_endpoint.h"
#include "models/base/text.h"
#include "models/fleet/redirect_balancer.h"
#include "models/schc/gateway/message_layer.h"
#include <QElapsedTimer>

namespace meshdeck::service {
namespace {

/// The leader's end of all the clients of one front.
class FollowerChannel final : public api::Channel {
public:
    FollowerChannel(cluster::Membership& link, std::uint32_t front) : m_link(link), m_front(front) { sinceUse.start(); }

    void send(const QByteArray& frame) override
    {
        api::Mail::Carried carried;
        carried.set_frame(frame.toStdString());
        m_link.carry(m_front, std::move(carried));
    }

    QElapsedTimer sinceUse;

private:
    cluster::Membership& m_link;
    std::uint32_t m_front;
};

/// Takes the fronts' mail to the threads that deal with it.
class Leadership {
public:
    explicit Leadership(Context& context)
        : m_context(context), m_link(*context.link), m_epoch(m_link.epoch()),
          m_balancer(context.csmp.nms().fleet(), context.csmp.nms().csmpClient(), context.csmp.nms().policy()),
          m_messageLayer(context.coap->client,
                         {[this](const coap::AddressedMessage& addressed, Now) { return transmit(addressed); },
                          std::bind_front(&CoapEndpoint::answer, context.coap.get()),
                          std::bind_front(&CoapEndpoint::lose, context.coap.get())})
    {
        context.csmp.nms().registrar().betterServiceFor =
            std::bind_front(&fleet::RedirectBalancer::takeAttempt, &m_balancer);
        context.coap->detour.send = [this, next = context.coap->detour.send](const coap::AddressedMessage& addressed) {
            if (addressed.peer.via != 0)
                m_messageLayer.send(addressed, m_context.worker.now());
            return addressed.peer.via != 0 || next(addressed);
        };
    }

    [[nodiscard]] bool hasRoom() const { return m_underWay + m_context.csmp.backlog() < CsmpEndpoint::maxBacklog / 4; }

    void take(const std::shared_ptr<const api::Mail>& mail)
    {
        if (!mail->frames().empty())
            m_context.router.post([this, mail] { takeFrames(*mail); });
        m_underWay += static_cast<std::size_t>(mail->arrived_size());
        if (!mail->arrived().empty() || mail->shed() > 0)
            m_context.worker.loop().post([this, mail] { takeDatagrams(*mail); });
    }

    void follow(const cluster::Membership::View& view)
    {
        m_context.router.post([this, view] { tendChannels(view); });
        m_context.worker.loop().post([this, view] { steer(view); });
    }

    Deadline advanceMessages(Now now) { return m_messageLayer.advance(now); }
    Deadline advanceBalancer(Now now) { return m_context.listens ? m_balancer.advance(now) : Deadline(); }

private:
    FollowerChannel& channelOf(std::uint32_t front)
    {
        FollowerChannel*& channel = m_channels[front];
        if (!channel) {
            channel = new FollowerChannel(m_link, front);
            m_context.router.serve(channel);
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
            if (member.alive() && member.number() != m_link.number())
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
        const Now now = m_context.worker.now();
        m_context.csmp.noteShed(mail.shed(), now);
        for (const api::Mail::Relayed& relayed : mail.arrived()) {
            const Datagram datagram = cluster::datagramOf(relayed, static_cast<std::uint16_t>(mail.sender()));
            const Endpoint local{datagram.local, static_cast<std::uint16_t>(relayed.local_port())};
            if (relayed.door() == api::Mail::Relayed::CSMP) {
                m_context.csmp.nms().recovery().services[datagram.via].port = local.port;
                m_context.csmp.take(datagram, local, now);
            } else if (relayed.door() == api::Mail::Relayed::SCHC) {
                m_context.schc->take(datagram, now);
            } else {
                takeCoap(datagram, local, now);
            }
        }
        m_underWay -= static_cast<std::size_t>(mail.arrived_size());
    }

    void takeCoap(const Datagram& datagram, const Endpoint& local, Now now)
    {
        m_fronts[datagram.via] = local;
        if (m_context.traffic.isWatched())
            m_context.traffic.add(datagram, local, false);
        if (auto message = coap::Message::decode(datagram.bytes);
            message && datagram.bytes.size() <= net::UdpSocket::maxDatagram)
            m_messageLayer.receive({{.address = datagram.peer, .via = datagram.via}, std::move(*message), false, local},
                                   now);
    }

    Result<> transmit(const coap::AddressedMessage& addressed)
    {
        const Endpoint& local = m_fronts[addressed.peer.via];
        const Datagram datagram{addressed.peer.address, local.address, addressed.message.encode()};
        if (m_context.traffic.isWatched())
            m_context.traffic.add(datagram, local, true);
        m_link.sendFrom(addressed.peer.via, cluster::relayedOf(api::Mail::Relayed::COAP, datagram));
        return {};
    }

    void steer(const cluster::Membership::View& view)
    {
        // What arrives at the others cannot get here.
        if (view.problem) {
            m_context.csmp.nms().liveness().startGracePeriod(m_context.worker.now());
            return;
        }
        fleet::RedirectBalancer::Plan plan{.spreads = m_context.csmp.settings().spreads};
        for (const api::Member& member : view.members) {
            m_context.csmp.nms().recovery().services[static_cast<std::uint16_t>(member.number())].url = member.url();
            // One that has only just stopped may be restarting.
            if (Duration(member.silent_ms()) < store::leaseTime && !member.draining() && !member.transient())
                plan.destinations.push_back(
                    {static_cast<std::uint16_t>(member.number()), member.alive() ? member.url() : ""});
        }
        m_balancer.follow(std::move(plan));
    }

    Context& m_context;
    cluster::Membership& m_link;
    std::int64_t m_epoch;
    std::atomic<std::size_t> m_underWay = 0;
    std::map<std::uint32_t, FollowerChannel*> m_channels; ///< For the API thread; the rest is for the worker.
    fleet::RedirectBalancer m_balancer;
    gateway::MessageLayer m_messageLayer;
    std::map<std::uint16_t, Endpoint> m_fronts; ///< Where each was last asked.
};

} // namespace

void leadFronts(Context& context)
{
    const auto owned = std::make_shared<Leadership>(context);
    Leadership* leadership = owned.get();
    context.coap->host(
        {[owned](Now now) { return owned->advanceMessages(now); }, [](const std::string&) { return QString(); }});
    context.worker.addStep([leadership](Now now, Batch&) { return leadership->advanceBalancer(now); });
    context.link->setInbox(
        {[leadership](api::Mail mail) { leadership->take(std::make_shared<const api::Mail>(std::move(mail))); },
         std::bind_front(&Leadership::follow, leadership), std::bind_front(&Leadership::hasRoom, leadership)});
}

} // namespace meshdeck::service
