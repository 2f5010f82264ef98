#include "models/firmware/multicast_transfer.h"

#include "models/firmware/device_update.h"

#include <utility>

namespace meshdeck::firmware {

namespace {

/// Blocks that a device lacked and did not gain, after which it is taken to hear no multicast.
constexpr std::uint32_t missesUntilUnicastOnly = 8;
constexpr std::uint8_t enoughExtraBlocks = 3;
/// Below this, unicast requests cost little more than the answers to a multicast one.
constexpr std::size_t leastForGroupRequest = 10;
constexpr Duration crossingTime = 2s;

} // namespace

MulticastTransfer::MulticastTransfer(RolloutState& state, const std::vector<std::uint32_t>& members, std::int32_t pan,
                                     const Endpoint& address, std::uint32_t answeringListeners)
    : m_state(state), m_members(members), m_pan(pan), m_answeringListeners(answeringListeners),
      m_group(state.groupOf(pan)), m_address(address)
{
}

void MulticastTransfer::note(std::uint32_t index)
{
    const Member& member = m_state.targetTable[index];
    const bool listens = member.stage <= Stage::Receiving && !member.unicastOnly && !member.unreachable();
    const bool waits = member.stage == Stage::Receiving && member.isMapFresh && !member.isStraggler && !member.isAsked;
    m_hasOtherBlockSize |=
        member.blockSize != 0 && member.blockSize != m_state.plan().block_size() && isInGroup(member);
    m_unsettled.erase(index);
    m_waiting.erase(index);
    if (listens && waits)
        m_waiting.insert(index);
    else if (listens)
        m_unsettled.insert(index);
}

Request MulticastTransfer::request() const
{
    Request made(m_state.image());
    made.matchGroup(m_group);
    return made;
}

bool MulticastTransfer::isInGroup(const Member& member) const
{
    const fleet::Device* device = m_state.access.fleet.find(member.eid);
    return device && (device->setup->heldGroups.firmware == m_group || device->setup->groups.firmware == m_group);
}

double MulticastTransfer::groupSize() const
{
    return static_cast<double>(
        std::ranges::count_if(m_members, [this](auto index) { return isInGroup(m_state.targetTable[index]); }));
}

Seconds MulticastTransfer::answerTime() const
{
    return Seconds(std::max(std::llround(std::ceil(groupSize() / m_state.answerRateIn(m_pan))), 1LL));
}

Duration MulticastTransfer::timeToAnswer(Seconds within) const
{
    const bool arePunctual = std::ranges::all_of(
        m_members, [this](std::uint32_t index) { return m_state.profileOf(m_state.targetTable[index]).keepsLoadTime; });
    return (arePunctual ? within : 2 * within) + crossingTime;
}

void MulticastTransfer::send(Bytes payload, std::optional<Seconds> answerWithin, bool isBlock, Now now)
{
    coap::Message message = coap::request({}, coap::Code::Post, "c", std::move(payload));
    if (answerWithin)
        message.add(coap::OptionNumber::UriQuery, "a=" + std::to_string(answerWithin->count()));
    m_state.access.client.multicast(m_address, std::move(message));
    const double answers = std::max<double>(answerWithin ? groupSize() : 0, isBlock ? m_answeringListeners : 0);
    m_state.access.airtime.spendOnFlood(m_pan, m_state.sender(), answers, now.running);
    m_state.countPacket(isBlock);
}

void MulticastTransfer::judgeLastPass()
{
    for (const std::uint32_t index : std::vector(m_waiting.begin(), m_waiting.end())) {
        const auto member = m_state.targetTable.edit(index);
        const std::uint32_t offered = std::exchange(member->offered, 0);
        member->missed = member->held.count() > member->heldBefore ? 0 : member->missed + offered;
        member->missesMulticast = member->missed >= missesUntilUnicastOnly;
        member->unicastOnly = member->missesMulticast;
        if (member->held.isFull() && member->extraBlocks >= enoughExtraBlocks)
            member->stage = Stage::Ready; // It keeps showing the bitmap of a complete image.
    }
}

void MulticastTransfer::planPass(Now now)
{
    judgeLastPass();
    m_listeners.assign(m_waiting.begin(), m_waiting.end());
    std::vector<std::uint32_t> missingCount(m_state.blocks());
    std::vector<std::uint32_t> lacking;
    for (const std::uint32_t index : m_listeners) {
        const auto member = m_state.targetTable.edit(index);
        member->heldBefore = member->held.count();
        for (std::uint32_t block = 0; block < missingCount.size(); ++block)
            missingCount[block] += member->held.wants(block) ? 1U : 0U;
        if (!member->held.isFull())
            lacking.push_back(index);
    }
    if (!m_state.safety.allowsLastBlock(m_address, m_state.image(), now))
        missingCount.back() = 0; // Each device gets it alone, once it has all the others.
    for (std::uint32_t block = 0; block < missingCount.size(); ++block) {
        if (missingCount[block] >= 2)
            m_pass.push_back({block, missingCount[block]});
    }
    // Cisco's agent only notices a full bitmap when one more block arrives. One block does for all of them.
    if (m_pass.empty() && lacking.empty() && m_listeners.size() >= 2)
        m_pass.push_back({0, 0});
    if (m_pass.empty()) {
        for (const std::uint32_t index : lacking.empty() ? m_listeners : lacking)
            m_state.targetTable.edit(index)->isStraggler = true;
    }
    m_sent.clear();
    m_progress = 0;
    m_awaitsEcho = false;
}

void MulticastTransfer::endPass(Now now)
{
    m_pass.clear();
    m_quietUntil = std::max(m_quietUntil, now.running + crossingTime);
    for (const std::uint32_t index : m_listeners) {
        const auto member = m_state.targetTable.edit(index);
        if (member->stage != Stage::Receiving || member->unicastOnly)
            continue;
        member->isMapFresh = false;
        member->offered = static_cast<std::uint32_t>(
            std::ranges::count_if(m_sent, [&](std::uint32_t block) { return member->held.wants(block); }));
        if (member->heldBefore == member->held.size())
            ++member->extraBlocks;
    }
}

bool MulticastTransfer::mayMulticastBlocks(Now now) const
{
    return !m_hasOtherBlockSize && m_state.safety.allowsBlocks(m_address, m_state.image(), now);
}

void MulticastTransfer::leaveToUnicast(Now now)
{
    if (!m_pass.empty())
        endPass(now);
    for (const std::uint32_t index : std::vector(m_waiting.begin(), m_waiting.end()))
        m_state.targetTable.edit(index)->unicastOnly = true;
}

bool MulticastTransfer::sendBlock(Now now)
{
    if (hasBlocks() && !mayMulticastBlocks(now))
        leaveToUnicast(now);
    if (m_pass.empty() && hasBlocks())
        planPass(now);
    if (m_pass.empty())
        return false;

    const auto hasGained = [this](std::uint32_t index) {
        const Member& member = m_state.targetTable[index];
        return member.stage != Stage::Receiving || member.held.count() > member.heldBefore;
    };
    const bool isUnheard = m_awaitsEcho && std::ranges::none_of(m_listeners, hasGained);
    m_awaitsEcho = false;
    if (isUnheard) {
        endPass(now); // Nobody seems to hear it. Unicast will tell.
        return false;
    }

    const Block block = m_pass.front();
    m_pass.pop_front();
    m_sent.push_back(block.number);
    m_progress += block.missingCount;
    Request payload = request();
    payload.block(*m_state.content, block.number, m_state.plan().block_size());

    // The whole group answers a status request. If most have nothing new to say, the others are asked one by one.
    const std::uint64_t tenth = std::uint64_t{m_state.blocks()} * m_listeners.size() / 10;
    const bool isCheckpoint = m_pass.empty() || (m_progress >= tenth && m_pass.size() > m_state.blocks() / 30);
    std::optional<Seconds> answerWithin;
    if (isCheckpoint) {
        const Seconds time = answerTime();
        if (static_cast<double>(time.count() - 1) * m_state.answerRateIn(m_pan) <=
            2.0 * static_cast<double>(m_listeners.size())) {
            answerWithin = time;
            payload.describe();
            m_quietUntil = now.running + timeToAnswer(time);
            m_awaitsEcho = true;
        }
        m_progress = 0;
    }
    send(payload.take(), answerWithin, true, now);
    if (m_pass.empty())
        endPass(now);
    return true;
}

bool MulticastTransfer::sendLoad(Now now)
{
    if (!m_state.loadsOpen || !m_mayLoad)
        return false;
    m_mayLoad = false;
    // Every device that may be in the group would obey, and one with a wrong clock would do so at the wrong time.
    std::vector<std::uint32_t> group;
    for (const std::uint32_t index : m_members) {
        const Member& member = m_state.targetTable[index];
        if (!isInGroup(member))
            continue;
        if (!m_state.mayLoad(member) || member.isAsked || member.unreachable() || member.clockAhead != 0s ||
            m_state.access.fleet.find(member.eid)->state == fleet::State::Down)
            return false;
        group.push_back(index);
    }
    const Seconds answerWithin = answerTime();
    const auto time = m_state.timetable.activationFrom(now.wall + 2 * answerWithin + 30s);
    if (group.size() < leastForGroupRequest || !time || *time > now.wall + RolloutState::loadHorizon ||
        *time > *m_state.timetable.activationFrom(now.wall) + 2 * answerWithin + 31s) // It would miss this window.
        return false;
    if (group.size() > m_state.roomForLoads() || !m_state.safety.allowsLoad(m_address, now))
        return false;

    for (const std::uint32_t index : group) {
        DeviceUpdate(m_state, index, now).beginLoad(*time);
        m_state.targetTable.edit(index)->retryAt = now.running + answerWithin + crossingTime;
    }
    send(m_state.access.signers.present.sign(request().load(*time).take(), now.wall,
                                             m_state.access.policy.clockTolerance),
         answerWithin, false, now);
    return true;
}

bool MulticastTransfer::sendCancel(Now now)
{
    if (!m_mayCancel)
        return false;
    m_mayCancel = false;
    const auto revoked = std::ranges::count_if(m_members, [this](std::uint32_t index) {
        return m_state.targetTable[index].stage == Stage::Activating && m_state.targetTable[index].loadRevoked;
    });
    if (std::cmp_less(revoked, leastForGroupRequest) || m_state.loadsOpen || !m_state.safety.allowsLoad(m_address, now))
        return false;
    send(m_state.access.signers.present.sign(request().cancelLoad().take(), now.wall,
                                             m_state.access.policy.clockTolerance),
         answerTime(), false, now);
    return true;
}

} // namespace meshdeck::firmware
