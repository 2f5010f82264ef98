// The part of `Membership` that carries mail.
#include "app/cluster/membership.h"

#include <sys/eventfd.h>

namespace meshdeck::cluster {

api::Mail::Relayed relayedOf(EndpointKind door, const Datagram& datagram)
{
    api::Mail::Relayed relayed;
    relayed.set_door(door);
    relayed.set_address(std::string(asText(datagram.peer.address.bytes)));
    relayed.set_port(datagram.peer.port);
    relayed.set_interface(datagram.peer.interface);
    relayed.set_local(std::string(asText(datagram.local.bytes)));
    relayed.set_content(std::string(asText(datagram.bytes)));
    return relayed;
}

Datagram datagramOf(const api::Mail::Relayed& relayed, std::uint16_t via)
{
    const auto addressIn = [](const std::string& bytes) {
        return IpAddress::fromBytes(asBytes(bytes)).value_or(IpAddress());
    };
    return {{addressIn(relayed.address()), static_cast<std::uint16_t>(relayed.port()), relayed.interface()},
            addressIn(relayed.local()),
            toBytes(asBytes(relayed.content())),
            via};
}

api::Mail& Membership::outgoingTo(std::uint32_t recipient)
{
    if (m_outgoing.empty())
        eventfd_write(m_wake.get(), 1);
    return m_outgoing[recipient];
}

bool Membership::sendFrom(std::uint16_t member, api::Mail::Relayed datagram)
{
    const std::scoped_lock lock(m_mutex);
    if (m_outgoingBytes > maxWaitingBytes)
        return false;
    m_outgoingBytes += std::ssize(datagram.content()) + 64;
    *outgoingTo(member).add_leaving() = std::move(datagram);
    return true;
}

void Membership::passToLeader(api::Mail::Relayed datagram)
{
    const std::scoped_lock lock(m_mutex);
    api::Mail& mail = outgoingTo(store::anyLeader);
    if (m_outgoingBytes > maxWaitingBytes) {
        mail.set_shed(mail.shed() + 1);
        return;
    }
    m_outgoingBytes += std::ssize(datagram.content()) + 64;
    *mail.add_arrived() = std::move(datagram);
}

void Membership::passToLeader(const api::Event& action)
{
    const std::scoped_lock lock(m_mutex);
    if (m_outgoingBytes > maxWaitingBytes)
        return;
    m_outgoingBytes += static_cast<std::int64_t>(action.ByteSizeLong());
    *outgoingTo(store::anyLeader).add_actions() = action;
}

void Membership::noteShed(std::uint64_t count)
{
    if (count == 0)
        return;
    const std::scoped_lock lock(m_mutex);
    api::Mail& mail = outgoingTo(store::anyLeader);
    mail.set_shed(mail.shed() + count);
}

bool Membership::carry(std::uint32_t member, api::Mail::Carried frame)
{
    const std::scoped_lock lock(m_mutex);
    if (m_view.problem || m_outgoingFrameBytes >= maxFrameBytes)
        return false;
    m_outgoingFrameBytes += std::ssize(frame.frame()) + 64;
    *outgoingTo(member).add_frames() = std::move(frame);
    return true;
}

void Membership::noteLostFrames()
{
    describe([](api::Member& self) { self.set_breaks(self.breaks() + 1); });
}

bool Membership::sealFrames(std::uint32_t recipient, api::Mail& mail)
{
    api::Mail frames;
    frames.mutable_frames()->Swap(mail.mutable_frames());
    std::optional<std::string> sealed = m_cipher.seal(m_mailKeys[recipient], frames.SerializeAsString());
    if (!sealed)
        return false;
    mail.set_sealed_frames(std::move(*sealed));
    mail.set_sender_key(m_cipher.publicKey());
    return true;
}

void Membership::unsealFrames(api::Mail& mail)
{
    const std::optional<std::string> content = m_cipher.unseal(mail.sender_key(), mail.sealed_frames());
    api::Mail frames;
    if (!content || !frames.ParseFromString(*content)) // It was meant for an earlier process.
        return;
    m_mailKeys[mail.sender()] = mail.sender_key(); // It may have started since the last heartbeat.
    mail.mutable_frames()->Swap(frames.mutable_frames());
    mail.clear_sealed_frames();
}

Result<bool> Membership::post(std::uint32_t recipient, api::Mail& mail)
{
    const auto waiting = store::bytesOfMailFor(m_database, recipient);
    if (!waiting)
        return fail(waiting);
    if (*waiting >= (recipient == store::anyLeader ? maxWaitingBytes : maxWaitingBytes + maxFrameBytes)) {
        if (!mail.frames().empty())
            noteLostFrames();
        return false;
    }
    if (!mail.frames().empty() && !sealFrames(recipient, mail))
        noteLostFrames();
    mail.set_sender(m_number);
    return store::postMail(m_database, recipient, mail).map([] { return true; });
}

Result<> Membership::postOutgoing()
{
    std::map<std::uint32_t, api::Mail> outgoing;
    {
        const std::scoped_lock lock(m_mutex);
        outgoing.swap(m_outgoing);
        m_outgoingBytes = 0;
        m_outgoingFrameBytes = 0;
    }
    Result<> result;
    for (auto& [recipient, mail] : outgoing) {
        const Result<bool> posted = result ? post(recipient, mail) : fail(result);
        if (!posted)
            result = fail(posted);
        if (!posted.value_or(false))
            noteShed(mail.shed() + static_cast<std::uint64_t>(mail.arrived_size()));
    }
    return result;
}

Result<bool> Membership::deliver()
{
    constexpr std::size_t atOnce = 16;
    const std::scoped_lock lock(m_delivering);
    const bool isAboutToLead = epoch() != 0 && !m_inbox.hasRoom;
    if (!m_inbox.take || isAboutToLead)
        return false;

    const bool leads = m_inbox.hasRoom && epoch() != 0;
    const bool hasRoom = leads && m_inbox.hasRoom();
    bool hasMore = leads && !hasRoom;
    for (const std::uint32_t recipient :
         hasRoom ? std::vector<std::uint32_t>{m_number, store::anyLeader} : std::vector<std::uint32_t>{m_number}) {
        auto mails = store::takeMail(m_database, recipient, atOnce);
        if (!mails)
            return fail(mails);
        hasMore |= mails->size() == atOnce;
        for (api::Mail& mail : *mails) {
            if (!mail.sealed_frames().empty())
                unsealFrames(mail);
            m_inbox.take(std::move(mail));
        }
    }
    return hasMore;
}

} // namespace meshdeck::cluster
