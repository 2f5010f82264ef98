#pragma once

#include "models/observe/context.h"
#include "models/observe/rough_counter.h"

namespace meshdeck::observe {

/// The server's side of one group observation: its phantom request, and what it sends to the group (§2, §6.2).
class GroupObservation {
public:
    struct Setup {
        Endpoint source;
        GroupAddress group;
        NotificationVerifier::Keys keys; ///< Null for none.
        std::string oscoreGroup;
        bool operator==(const Setup&) const = default;
    };

    /// `initial` is the notification that is never sent.
    static Result<GroupObservation> start(const ObserveContext& context, const Setup& setup, const Bytes& token,
                                          coap::Message phantom, const coap::Message& initial);
    /// Goes on with one from before a restart, so that its clients need not register again.
    static Result<GroupObservation> resume(const ObserveContext& context, const Setup& setup, const Informative& stored,
                                           const coap::Message& phantom, double observers);

    Result<> notify(const coap::Message& notification);
    Result<> cancel();

    [[nodiscard]] const Setup& setup() const { return m_setup; }
    [[nodiscard]] Informative informative() const;
    [[nodiscard]] api::GroupObservation described() const { return describe(informative(), m_phantom); }

    RoughCounter roughCounter;

private:
    GroupObservation(const ObserveContext& context, Setup setup, coap::Message phantom, double observers);

    [[nodiscard]] Result<coap::Message> seal(coap::Message response) const;
    Result<> send(coap::Message envelope);

    const ObserveContext& m_context;
    Setup m_setup;
    coap::Message m_phantom; ///< Without its protection.
    Informative m_informative;
    oscore::Binding m_binding;
    std::uint16_t m_nextId;
};

} // namespace meshdeck::observe
