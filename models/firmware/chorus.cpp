#include "models/firmware/chorus.h"

#include "models/firmware/dialogue.h"

namespace meshdeck::firmware {

namespace {

/// Blocks that a device lacked and did not gain, after which it is taken to hear no multicast.
constexpr std::uint32_t missesOfTheDeaf = 8;
constexpr std::uint8_t enoughNudges = 3;
/// Below this, unicast requests cost little more than the answers to a multicast one.
constexpr std::size_t leastForGroupRequest = 10;
constexpr Duration crossingTime = 2s;

} // namespace

Chorus::Chorus(Campaign& campaign, const std::vector<std::uint32_t>& members, std::int32_t pan, const Endpoint& address)
    : m_campaign(campaign), m_members(members), m_group(campaign.groupOf(pan)), m_address(address)
{
}

void Chorus::note(std::uint32_t index)
{
    const Member& member = m_campaign.roster[index];
    const bool listens = member.stage <= Stage::Receiving && !member.isDeaf && !member.isAway();
    const bool waits = member.stage == Stage::Receiving && member.isMapFresh && !member.isStraggler && !member.isAsked;
    m_hasOtherBlockSize |=
        member.blockSize != 0 && member.blockSize != m_campaign.plan().block_size() && isInGroup(member);
    m_unsettled.erase(index);
    m_waiting.erase(index);
    if (listens && waits)
        m_waiting.insert(index);
    else if (listens)
        m_unsettled.insert(index);
}

Request Chorus::request() const
{
    Request made(m_campaign.image());
    made.matchGroup(m_group);
    return made;
}

bool Chorus::isInGroup(const Member& member) const
{
    const fleet::Device* device = m_campaign.nms.fleet().find(member.eid);
    return device && (device->heldGroups.firmware == m_group || device->groups.firmware == m_group);
}

Seconds Chorus::answerTime() const
{
    const auto size =
        std::ranges::count_if(m_members, [this](auto index) { return isInGroup(m_campaign.roster[index]); });
    return Seconds(std::max(std::llround(std::ceil(static_cast<double>(size) / m_campaign.plan().rate())), 1LL));
}

Duration Chorus::timeToAnswer(Seconds within) const
{
    const bool arePunctual = std::ranges::all_of(m_members, [this](std::uint32_t index) {
        return m_campaign.profileOf(m_campaign.roster[index]).keepsLoadTime;
    });
    return (arePunctual ? within : 2 * within) + crossingTime;
}

void Chorus::send(Bytes payload, std::optional<Seconds> answerWithin, bool isBlock)
{
    coap::Message message = coap::request({}, coap::Code::Post, "c", std::move(payload));
    if (answerWithin)
        message.add(coap::OptionNumber::UriQuery, "a=" + std::to_string(answerWithin->count()));
    m_campaign.nms.requester().multicast(m_address, std::move(message));
    m_campaign.countPacket(isBlock);
}

void Chorus::judgeLastPass()
{
    for (const std::uint32_t index : std::vector(m_waiting.begin(), m_waiting.end())) {
        const auto member = m_campaign.roster.edit(index);
        const std::uint32_t offered = std::exchange(member->offered, 0);
        member->missed = member->held.count() > member->heldBefore ? 0 : member->missed + offered;
        member->missesMulticast = member->missed >= missesOfTheDeaf;
        member->isDeaf = member->missesMulticast;
        if (member->held.isFull() && member->nudges >= enoughNudges)
            member->stage = Stage::Ready; // It keeps showing the bitmap of a complete image.
    }
}

void Chorus::planPass(Now now)
{
    judgeLastPass();
    m_listeners.assign(m_waiting.begin(), m_waiting.end());
    std::vector<std::uint32_t> lackers(m_campaign.blocks());
    std::vector<std::uint32_t> lacking;
    for (const std::uint32_t index : m_listeners) {
        const auto member = m_campaign.roster.edit(index);
        member->heldBefore = member->held.count();
        for (std::uint32_t block = 0; block < lackers.size(); ++block)
            lackers[block] += member->held.wants(block) ? 1U : 0U;
        if (!member->held.isFull())
            lacking.push_back(index);
    }
    if (!m_campaign.safety.allowsLastBlock(m_address, m_campaign.image(), now))
        lackers.back() = 0; // Each device gets it alone, once it has all the others.
    for (std::uint32_t block = 0; block < lackers.size(); ++block) {
        if (lackers[block] >= 2)
            m_pass.push_back({block, lackers[block]});
    }
    // Cisco's agent only notices a full bitmap when one more block arrives. One block does for all of them.
    if (m_pass.empty() && lacking.empty() && m_listeners.size() >= 2)
        m_pass.push_back({0, 0});
    if (m_pass.empty()) {
        for (const std::uint32_t index : lacking.empty() ? m_listeners : lacking)
            m_campaign.roster.edit(index)->isStraggler = true;
    }
    m_sent.clear();
    m_progress = 0;
    m_awaitsEcho = false;
}

void Chorus::endPass(Now now)
{
    m_pass.clear();
    m_quietUntil = std::max(m_quietUntil, now.running + crossingTime);
    for (const std::uint32_t index : m_listeners) {
        const auto member = m_campaign.roster.edit(index);
        if (member->stage != Stage::Receiving || member->isDeaf)
            continue;
        member->isMapFresh = false;
        member->offered = static_cast<std::uint32_t>(
            std::ranges::count_if(m_sent, [&](std::uint32_t block) { return member->held.wants(block); }));
        if (member->heldBefore == member->held.size())
            ++member->nudges;
    }
}

bool Chorus::mayMulticastBlocks(Now now) const
{
    return !m_hasOtherBlockSize && m_campaign.safety.allowsBlocks(m_address, m_campaign.image(), now);
}

void Chorus::leaveToUnicast(Now now)
{
    if (!m_pass.empty())
        endPass(now);
    for (const std::uint32_t index : std::vector(m_waiting.begin(), m_waiting.end()))
        m_campaign.roster.edit(index)->isDeaf = true;
}

bool Chorus::sendBlock(Now now)
{
    if (hasBlocks() && !mayMulticastBlocks(now))
        leaveToUnicast(now);
    if (m_pass.empty() && hasBlocks())
        planPass(now);
    if (m_pass.empty())
        return false;

    const auto hasGained = [this](std::uint32_t index) {
        const Member& member = m_campaign.roster[index];
        return member.stage != Stage::Receiving || member.held.count() > member.heldBefore;
    };
    if (std::exchange(m_awaitsEcho, false) && std::ranges::none_of(m_listeners, hasGained)) {
        endPass(now); // Nobody seems to hear it. Unicast will tell.
        return false;
    }

    const Block block = m_pass.front();
    m_pass.pop_front();
    m_sent.push_back(block.number);
    m_progress += block.lackers;
    Request payload = request();
    payload.block(*m_campaign.content, block.number, m_campaign.plan().block_size());

    // The whole group answers a status request. If most have nothing new to say, the others are asked one by one.
    const std::uint64_t tenth = std::uint64_t{m_campaign.blocks()} * m_listeners.size() / 10;
    const bool isCheckpoint = m_pass.empty() || (m_progress >= tenth && m_pass.size() > m_campaign.blocks() / 30);
    std::optional<Seconds> answerWithin;
    if (isCheckpoint) {
        const Seconds time = answerTime();
        if (static_cast<double>(time.count() - 1) * m_campaign.plan().rate() <=
            2.0 * static_cast<double>(m_listeners.size())) {
            answerWithin = time;
            payload.describe();
            m_quietUntil = now.running + timeToAnswer(time);
            m_awaitsEcho = true;
        }
        m_progress = 0;
    }
    send(payload.take(), answerWithin, true);
    if (m_pass.empty())
        endPass(now);
    return true;
}

bool Chorus::sendLoad(Now now)
{
    if (!m_campaign.loadsOpen || !std::exchange(m_mayLoad, false))
        return false;
    // Every device that may be in the group would obey, and one with a wrong clock would do so at the wrong time.
    std::vector<std::uint32_t> group;
    for (const std::uint32_t index : m_members) {
        const Member& member = m_campaign.roster[index];
        if (!isInGroup(member))
            continue;
        if (!m_campaign.mayLoad(member) || member.isAsked || member.isAway() || member.clockAhead != 0s ||
            m_campaign.nms.fleet().find(member.eid)->state == fleet::State::Down)
            return false;
        group.push_back(index);
    }
    const Seconds answerWithin = answerTime();
    const auto time = m_campaign.timetable.activationFrom(now.wall + 2 * answerWithin + 30s);
    if (group.size() < leastForGroupRequest || !time || *time > now.wall + Campaign::loadHorizon ||
        *time > *m_campaign.timetable.activationFrom(now.wall) + 2 * answerWithin + 31s) // It would miss this window.
        return false;
    if (group.size() > m_campaign.roomForLoads() || !m_campaign.safety.allowsLoad(m_address, now))
        return false;

    for (const std::uint32_t index : group) {
        Dialogue(m_campaign, index, now).beginLoad(*time);
        m_campaign.roster.edit(index)->retryAt = now.running + answerWithin + crossingTime;
    }
    fleet::Nms& nms = m_campaign.nms;
    send(nms.signer().sign(request().load(*time).take(), now.wall, nms.policy().clockTolerance), answerWithin, false);
    return true;
}

bool Chorus::sendCancel(Now now)
{
    if (!std::exchange(m_mayCancel, false))
        return false;
    const auto revoked = std::ranges::count_if(m_members, [this](std::uint32_t index) {
        return m_campaign.roster[index].stage == Stage::Activating && m_campaign.roster[index].loadRevoked;
    });
    if (static_cast<std::size_t>(revoked) < leastForGroupRequest || m_campaign.loadsOpen ||
        !m_campaign.safety.allowsLoad(m_address, now))
        return false;
    fleet::Nms& nms = m_campaign.nms;
    send(nms.signer().sign(request().cancelLoad().take(), now.wall, nms.policy().clockTolerance), answerTime(), false);
    return true;
}

} // namespace meshdeck::firmware
