#include "models/firmware/squad.h"

namespace meshdeck::firmware {

Squad::Squad(Campaign& campaign, std::int32_t pan, const std::optional<Endpoint>& multicast,
             std::uint32_t answeringListeners)
    : m_campaign(campaign), m_answeringListeners(answeringListeners)
{
    if (multicast)
        m_chorus.emplace(campaign, m_members, pan, *multicast);
}

void Squad::enlist(std::uint32_t index)
{
    m_members.push_back(index);
    m_campaign.roster.edit(index)->isDeaf = !m_chorus || m_campaign.roster[index].missesMulticast;
}

void Squad::replan(std::uint32_t index)
{
    const Member& member = m_campaign.roster[index];
    m_agenda.place(index, member, Dialogue::errandOf(m_campaign, member));
    if (m_chorus)
        m_chorus->note(index);
}

void Squad::replanAll()
{
    for (const std::uint32_t index : m_members)
        replan(index);
    if (m_chorus)
        m_chorus->reconsider();
}

bool Squad::serve(Dialogue::Errand errand, Now now)
{
    for (int budget = 1000; budget > 0; --budget) { // Errands that take no packet must not hold up the thread.
        const auto index = m_agenda.take(errand, now.running);
        if (!index)
            return false;
        if (errand == Dialogue::Errand::Transfer)
            m_burstFor = *index;
        if (Dialogue(m_campaign, *index, now).act(m_burst))
            break;
    }
    return true;
}

void Squad::act(Now now)
{
    if (m_campaign.onlyCancels) {
        serve(Dialogue::Errand::Activation, now);
        return;
    }
    if (m_chorus && (m_chorus->sendCancel(now) || m_chorus->sendLoad(now)))
        return;
    if (serve(Dialogue::Errand::Activation, now))
        return;
    if ((m_campaign.roomForLoads() > 0 && serve(Dialogue::Errand::Load, now)) || !m_campaign.transferOpen)
        return;
    if (!m_burst.empty() && Dialogue(m_campaign, m_burstFor, now).sendBlock(m_burst))
        return;
    const auto isQuiet = [&] { return m_chorus && now.running < m_chorus->quietUntil(); };
    if (m_chorus && !isQuiet() && m_chorus->sendBlock(now))
        return;
    if (!isQuiet())
        serve(Dialogue::Errand::Transfer, now);
}

Deadline Squad::deadline() const
{
    Deadline activation = m_agenda.deadline(Dialogue::Errand::Activation);
    if (m_campaign.onlyCancels)
        return activation;
    if (const Deadline load = m_agenda.deadline(Dialogue::Errand::Load); load && m_campaign.roomForLoads() > 0)
        activation = earliest(activation, load);
    Deadline transfer = m_agenda.deadline(Dialogue::Errand::Transfer);
    if (!m_burst.empty() || (m_chorus && m_chorus->hasBlocks()))
        transfer = Uptime();
    if (transfer && m_chorus)
        transfer = std::max(*transfer, m_chorus->quietUntil());
    return earliest(activation, m_campaign.transferOpen ? transfer : Deadline());
}

PanWork Squad::remainingWork() const
{
    PanWork work{{.lacking = 0}, {.lacking = 0}, m_answeringListeners};
    for (const std::uint32_t index : m_members) {
        const Member& member = m_campaign.roster[index];
        if (member.stage > Stage::Receiving || member.isAway())
            continue;
        Audience& audience = member.isDeaf ? work.unicast : work.multicast;
        const double lacks =
            member.held.size() == 0 ? 1 : 1 - static_cast<double>(member.held.count()) / member.held.size();
        audience.lacking += (lacks - audience.lacking) / ++audience.devices;
        audience.unoffered += member.stage == Stage::Pending ? 1U : 0U;
        const fleet::DeviceProfile& profile = m_campaign.profileOf(member);
        audience.answering += profile.answersEveryBlock ? 1U : 0U;
        audience.unpunctual += profile.keepsLoadTime ? 0U : 1U;
    }
    return work;
}

} // namespace meshdeck::firmware
