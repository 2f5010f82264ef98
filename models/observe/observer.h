#pragma once

#include "models/exchange/subscription.h"
#include "models/observe/context.h"

namespace meshdeck::observe {

/// The service as the client of one resource. It is a normal observation until the server makes it part of a group.
class Observer {
public:
    Observer(const ObserveContext& context, std::uint64_t id, keyring::ServerRoute route);
    Q_DISABLE_COPY_MOVE(Observer)

    Deadline advance(Now now);
    /// From now on it leaves its record alone.
    void leave(Now now);
    /// What was refused for lack of keys may work now, and what was joined may have lost them.
    void noteNewKeys(Now now);

private:
    struct Group {
        NotificationVerifier verifier;
        MulticastDemux::Place place; ///< Null behind a proxy.
        exchange::ClientSession::Pending ticket;
        Deadline confirmAt;
        exchange::ClientSession::Pending confirmation;
        std::optional<Instant> ending;
        bool hasNews = false; ///< Since the last registration was due.
    };

    [[nodiscard]] const api::ObservationPlan& plan() const { return m_context.observationLog.at(m_id).plan(); }
    void begin(Now now);
    bool intercept(const coap::Message& response, Now now);
    void takeGroupData(ByteView data, bool isHandedOver, Now now);
    Result<> join(const Informative& informative, bool isHandedOver, Now now);
    [[nodiscard]] Result<NotificationVerifier::Keys> keysFor(const Informative& informative, bool isHandedOver) const;
    Result<> tune(Group& group, const Informative& informative, Now now);
    void hear(const Result<coap::Message>& envelope, Now now);
    void deliver(const coap::Message& notification, Now now);
    void record(const coap::Message& value, Now now);
    void leaveGroup();

    const ObserveContext& m_context;
    std::uint64_t m_id;
    exchange::Subscription m_subscription;
    std::optional<Group> m_group;
    std::unique_ptr<exchange::Transfer> m_fetch;
    bool m_hasBegun = false;
    bool m_isMulticast = false; ///< Of the value that is being delivered.
    std::optional<std::uint32_t> m_number;
    bool m_countsByOne = false;
};

} // namespace meshdeck::observe
