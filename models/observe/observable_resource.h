#pragma once

#include "models/exchange/observer_list.h"
#include "models/observe/group_observation.h"

namespace meshdeck::observe {

/// One published value with its observers, whom it notifies one by one or as a group.
class ObservableResource {
public:
    ObservableResource(const ObserveContext& context, std::uint64_t id);
    Q_DISABLE_COPY_MOVE(ObservableResource)

    [[nodiscard]] const api::Observation& record() const { return m_context.observationLog.at(m_id); }
    [[nodiscard]] const std::optional<GroupObservation>& broadcast() const { return m_groupObservation; }
    /// The refusal, if the caller may not see it.
    [[nodiscard]] std::optional<coap::Message> guard(const coap::Message& request, const pm::Caller& caller) const;

    std::optional<coap::Message> serve(const coap::Message& request, const pm::Caller& caller, bool hasRoom, Now now);
    Deadline advance(Now now);

    /// Its record has a new publication.
    void noteChange(bool isNewValue, Now now);
    /// False if there is no group, or a count is under way.
    bool countNow();
    /// Tells all observers that it is gone.
    void withdraw(Now now);

    /// While a listener is set it gets the confirmations, and no rough count is made. Null ends that.
    void passConfirmationsTo(std::function<void(const IpAddress&)> listener);
    /// Sends the value to the group once more, and asks one listener in 2 to the power of `divider` to confirm.
    Result<> askGroup(std::uint32_t divider, Now now);
    /// The notifications of a group are spaced out (§2.4).
    [[nodiscard]] Uptime nextNotificationAt() const
    {
        return m_notifiedAt ? *m_notifiedAt + m_context.config.spacing : Uptime();
    }

    exchange::ObserverList observerList;

private:
    [[nodiscard]] const api::Publication& publication() const { return record().publication(); }
    [[nodiscard]] Seconds maxAge() const
    {
        return Seconds(publication().max_age_s() > 0 ? publication().max_age_s() : 3600);
    }
    [[nodiscard]] coap::Message representation(const coap::Message& request) const;
    [[nodiscard]] coap::Message notification(const coap::Message& request);
    [[nodiscard]] coap::Message phantom() const;
    [[nodiscard]] std::optional<GroupAddress> wantedGroup() const;
    [[nodiscard]] Result<GroupObservation::Setup> setupAt(const std::optional<IpAddress>& local) const;
    [[nodiscard]] bool canJoin(const pm::Caller& caller, const coap::Message& request) const;

    void resume(Now now);
    void considerGroup(const pm::Caller* newcomer, Now now);
    void inform(const pm::Caller& caller, Now now);
    void endGroup(const QString& why, Now now);
    void notifyAll(Now now);
    void finishCount(Now now);
    void save();

    const ObserveContext& m_context;
    std::uint64_t m_id;
    std::optional<GroupObservation> m_groupObservation;
    std::function<void(const IpAddress&)> m_onConfirmation;
    bool m_hasResumed = false;
    bool m_hasNews = false;
    bool m_isCountAskedFor = false;
    bool m_wasDeserted = false;
    Deadline m_notifiedAt;
    Uptime m_refreshAt{};
    Uptime m_checkAt{};
};

} // namespace meshdeck::observe
