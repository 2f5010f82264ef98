#pragma once

#include "models/observe/context.h"

namespace meshdeck::proxy {

/// The proxy's place in one group observation, as the hop next to the server (§8 and §9 of its draft).
class GroupRelay {
public:
    static constexpr std::size_t maxRelays = 64;

    /// It may destroy the relay.
    using Forward = std::function<void(const coap::Message&, Now)>;

    /// Without a feed the notifications are protected end to end, so they are passed on unread and unsorted.
    static Result<std::unique_ptr<GroupRelay>> join(const observe::ObserveContext& context, const std::string& resource,
                                                    const observe::Informative& informative,
                                                    std::optional<observe::NotificationVerifier> verifier,
                                                    Forward forward);
    ~GroupRelay() { m_context.observationLog.remove(m_id); }
    Q_DISABLE_COPY_MOVE(GroupRelay)

    [[nodiscard]] const observe::Transport& transport() const { return m_place->transport; }
    /// The server may have started again, with the same token and lower numbers.
    void noteRegistration();
    void noteClients(std::size_t count);

    /// When the proxy is to answer a Feedback-Divider, for all of its clients.
    Deadline confirmAt;

private:
    GroupRelay(const observe::ObserveContext& context, std::uint64_t id,
               std::optional<observe::NotificationVerifier> verifier, Forward forward)
        : m_context(context), m_id(id), m_verifier(std::move(verifier)), m_forward(std::move(forward))
    {
    }

    void hear(const Result<coap::Message>& envelope, Now now);

    const observe::ObserveContext& m_context;
    std::uint64_t m_id;
    std::optional<observe::NotificationVerifier> m_verifier;
    Forward m_forward;
    observe::MulticastDemux::Place m_place;
};

} // namespace meshdeck::proxy
