#include "models/audience/roll_call.h"

#include <cmath>

namespace meshdeck::audience {
namespace {

/// It ends once a listener is this unlikely never to have been drawn.
constexpr double acceptedMiss = 0.01;
/// So many rounds go out even if all are drawn each time, since both datagrams can be lost.
constexpr std::uint32_t leastRounds = 3;

} // namespace

RollCall::RollCall(Plan plan, const fleet::Fleet& fleet, fleet::AirtimeScheduler& airtime,
                   const observe::Config& config, observe::ObservableResource& resource, Now now)
    : m_plan(std::move(plan)), m_fleet(fleet), m_airtime(airtime), m_config(config), m_answers(m_plan.devices.size()),
      m_lastRoundBy(now.running + (m_plan.request.limit_s() > 0 ? Seconds(m_plan.request.limit_s()) : 1h))
{
    m_record.set_id(m_plan.request.id());
    m_record.set_filter(m_plan.request.filter());
    m_record.set_started_ms(unixMillis(now.wall));
    m_record.set_not_drawn(resource.broadcast() ? 1 : 0);
    for (std::size_t index = 0; index < m_answers.size(); ++index) {
        const fleet::Device* device = fleet.find(m_plan.devices[index]);
        const bool canBeTold = device && device->wasHeard() && !fleet.sharesAddress(*device);
        m_answers[index] = canBeTold ? api::RollCall::NOT_HEARD : api::RollCall::UNKNOWN;
        ++m_counts[m_answers[index]];
    }
    noteUnicast(resource);
    resource.passConfirmationsTo(std::bind_front(&RollCall::noteConfirmation, this));
}

fleet::Sender RollCall::sender() const
{
    return {fleet::Purpose::Observation, fleet::Pacing::FoundPace, static_cast<std::uint32_t>(m_record.id())};
}

void RollCall::setAnswer(const fleet::Device* device, api::RollCall::Answer answer)
{
    const auto found = device ? std::ranges::lower_bound(m_plan.devices, device->eid) : m_plan.devices.end();
    if (!device || found == m_plan.devices.end() || *found != device->eid)
        return;
    std::uint8_t& known = m_answers[static_cast<std::size_t>(found - m_plan.devices.begin())];
    if (known != api::RollCall::CONFIRMED) {
        --m_counts[known];
        known = static_cast<std::uint8_t>(answer);
        ++m_counts[known];
    }
}

void RollCall::noteConfirmation(const IpAddress& address)
{
    constexpr std::size_t mostOthers = 100'000;
    const fleet::Device* device = m_fleet.findByAddress(address);
    setAnswer(device, api::RollCall::CONFIRMED);
    if (!device && m_otherAddresses.size() < mostOthers)
        m_otherAddresses.insert(address);
}

void RollCall::noteUnicast(const observe::ObservableResource& resource)
{
    for (const auto& [key, member] : resource.observerList.members)
        setAnswer(m_fleet.findByAddress(member.caller.peer.address.address), api::RollCall::UNICAST);
}

bool RollCall::wantsRound(const observe::ObservableResource& resource, Now now) const
{
    return resource.broadcast() && m_record.problem().empty() && now.running < m_lastRoundBy &&
           m_counts[api::RollCall::NOT_HEARD] > 0 &&
           (m_record.not_drawn() > acceptedMiss || m_record.rounds() < leastRounds);
}

/// Confirmations come within the leisure, and nothing can slow them down. So in each PAN they may cost what it takes in
/// that time, or as much as the flood that asks for them.
void RollCall::planRound(double estimate, Now now)
{
    m_divider = 0;
    for (const auto& [pan, size] : m_plan.panSizes) {
        const double listeners = std::min<double>(size, 2 * std::max(estimate, 1.0));
        const double packets =
            m_airtime.limitOf(pan, sender()) * std::chrono::duration<double>(m_config.leisure).count();
        const double burst = std::max({packets, m_airtime.capacityOf(pan, now.running).floodCost, 8.0});
        m_divider = std::max(*m_divider,
                             static_cast<int>(std::ceil(std::log2(listeners * fleet::multicastAnswerCost / burst))));
        m_unpaid[pan] = listeners;
    }
}

Deadline RollCall::payForRound(Now now)
{
    Deadline next;
    for (auto entry = m_unpaid.begin(); entry != m_unpaid.end();) {
        const Deadline turn = m_airtime.waitForTurn(entry->first, sender(), now.running);
        if (!turn)
            m_airtime.spendOnFlood(entry->first, sender(), std::ldexp(entry->second, -*m_divider), now.running);
        next = earliest(next, turn);
        entry = turn ? std::next(entry) : m_unpaid.erase(entry);
    }
    return next;
}

Deadline RollCall::advance(observe::ObservableResource& resource, Now now)
{
    if (hasEnded())
        return {};
    if (!wantsRound(resource, now)) {
        const Duration wait = std::min<Duration>(m_config.confirmationWait, m_config.leisure + 15s);
        if (m_askedAt && now.running < *m_askedAt + wait)
            return *m_askedAt + wait;
        noteUnicast(resource);
        resource.passConfirmationsTo(nullptr);
        m_record.set_ended_ms(unixMillis(now.wall));
        return {};
    }
    // A listener keeps only one confirmation waiting, so a round must not overtake the one before.
    const Uptime soonest =
        std::max(resource.nextNotificationAt(), m_askedAt ? *m_askedAt + m_config.leisure : Uptime());
    if (now.running < soonest)
        return soonest;
    if (!m_divider)
        planRound(resource.record().group_observers(), now);
    if (const Deadline turn = payForRound(now))
        return std::min(*turn, m_lastRoundBy);

    if (const Result<> sent = resource.askGroup(static_cast<std::uint32_t>(*m_divider), now); !sent) {
        m_record.set_problem(sent.error().message.toStdString());
        return now.running;
    }
    m_askedAt = now.running;
    m_record.set_rounds(m_record.rounds() + 1);
    m_record.set_one_in(std::uint64_t{1} << *m_divider);
    m_record.set_not_drawn(m_record.not_drawn() * (1 - std::ldexp(1.0, -*m_divider)));
    m_divider.reset();
    return now.running + m_config.leisure;
}

api::GetRollCall::Reply RollCall::results(const api::GetRollCall& request) const
{
    api::GetRollCall::Reply reply;
    api::RollCall& record = *reply.mutable_roll_call();
    record = m_record;
    record.set_confirmed(m_counts[api::RollCall::CONFIRMED]);
    record.set_unicast(m_counts[api::RollCall::UNICAST]);
    record.set_not_heard(m_counts[api::RollCall::NOT_HEARD]);
    record.set_unknown(m_counts[api::RollCall::UNKNOWN]);
    record.set_other_addresses(static_cast<std::uint32_t>(m_otherAddresses.size()));
    std::uint32_t passed = 0;
    for (std::size_t index = 0; index < m_answers.size() && std::cmp_less(reply.devices_size(), request.limit());
         ++index) {
        const auto answer = static_cast<api::RollCall::Answer>(m_answers[index]);
        if ((request.has_answer() && answer != request.answer()) || passed++ < request.offset())
            continue;
        api::GetRollCall::Entry& entry = *reply.add_devices();
        entry.set_eid(m_plan.devices[index].toStdString());
        entry.set_answer(answer);
        if (const fleet::Device* device = m_fleet.find(m_plan.devices[index]))
            entry.set_name(device->name().toStdString());
    }
    return reply;
}

} // namespace meshdeck::audience
