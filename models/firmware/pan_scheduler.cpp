#include "models/firmware/pan_scheduler.h"

namespace meshdeck::firmware {

PanScheduler::PanScheduler(RolloutState& state, std::int32_t pan, const std::optional<Endpoint>& multicast,
                           std::uint32_t answeringListeners)
    : m_state(state), m_answeringListeners(answeringListeners)
{
    if (multicast)
        m_multicast.emplace(state, m_members, pan, *multicast, answeringListeners);
}

void PanScheduler::enlist(std::uint32_t index)
{
    m_members.push_back(index);
    m_state.targetTable.edit(index)->unicastOnly = !m_multicast || m_state.targetTable[index].missesMulticast;
}

void PanScheduler::replan(std::uint32_t index)
{
    const Member& member = m_state.targetTable[index];
    m_queue.place(index, member, DeviceUpdate::nextRequestOf(m_state, member));
    if (m_multicast)
        m_multicast->note(index);
}

void PanScheduler::replanAll()
{
    for (const std::uint32_t index : m_members)
        replan(index);
    if (m_multicast)
        m_multicast->reconsider();
}

bool PanScheduler::serve(DeviceUpdate::NextRequest nextRequest, Now now)
{
    for (int budget = 1000; budget > 0; --budget) { // Steps that take no packet must not hold up the thread.
        const auto index = m_queue.take(nextRequest, now.running);
        if (!index)
            return false;
        if (nextRequest == DeviceUpdate::NextRequest::Transfer)
            m_burstFor = *index;
        if (DeviceUpdate(m_state, *index, now).act(m_burst))
            break;
    }
    return true;
}

void PanScheduler::act(Now now)
{
    if (m_state.onlyCancels) {
        serve(DeviceUpdate::NextRequest::Activation, now);
        return;
    }
    if (m_multicast && (m_multicast->sendCancel(now) || m_multicast->sendLoad(now)))
        return;
    if (serve(DeviceUpdate::NextRequest::Activation, now))
        return;
    if ((m_state.roomForLoads() > 0 && serve(DeviceUpdate::NextRequest::Load, now)) || !m_state.transferOpen)
        return;
    if (!m_burst.empty() && DeviceUpdate(m_state, m_burstFor, now).sendBlock(m_burst))
        return;
    const auto isQuiet = [&] { return m_multicast && now.running < m_multicast->quietUntil(); };
    if (m_multicast && !isQuiet() && m_multicast->sendBlock(now))
        return;
    if (!isQuiet())
        serve(DeviceUpdate::NextRequest::Transfer, now);
}

Deadline PanScheduler::deadline() const
{
    Deadline activation = m_queue.deadline(DeviceUpdate::NextRequest::Activation);
    if (m_state.onlyCancels)
        return activation;
    if (const Deadline load = m_queue.deadline(DeviceUpdate::NextRequest::Load); load && m_state.roomForLoads() > 0)
        activation = earliest(activation, load);
    Deadline transfer = m_queue.deadline(DeviceUpdate::NextRequest::Transfer);
    if (!m_burst.empty() || (m_multicast && m_multicast->hasBlocks()))
        transfer = Uptime();
    if (transfer && m_multicast)
        transfer = std::max(*transfer, m_multicast->quietUntil());
    return earliest(activation, m_state.transferOpen ? transfer : Deadline());
}

PanWork PanScheduler::remainingWork() const
{
    PanWork work{{.lacking = 0}, {.lacking = 0}, m_answeringListeners};
    for (const std::uint32_t index : m_members) {
        const Member& member = m_state.targetTable[index];
        if (member.stage > Stage::Receiving || member.unreachable())
            continue;
        ReceiverGroup& receivers = member.unicastOnly ? work.unicast : work.multicast;
        const double lacks =
            member.held.size() == 0 ? 1 : 1 - static_cast<double>(member.held.count()) / member.held.size();
        receivers.add(m_state.profileOf(member), member.stage != Stage::Pending);
        receivers.lacking += (lacks - receivers.lacking) / receivers.devices;
    }
    return work;
}

} // namespace meshdeck::firmware
