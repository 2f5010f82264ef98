#include "models/firmware/soak.h"

#include "models/firmware/device_update.h"
#include "models/firmware/evidence.h"
#include "models/firmware/targets.h"
#include "models/fleet/liveness.h"

namespace meshdeck::firmware {
namespace {

/// Registrations in a row with no regular report between them.
constexpr int restartsOfALoop = 5;

} // namespace

Duration Soak::length() const
{
    Duration longestInterval{};
    for (std::uint32_t index = 0; index < m_state.targetTable.size(); ++index) {
        const Member& member = m_state.targetTable[index];
        const fleet::Device* device =
            member.wave == m_state.record.wave() ? m_state.access.fleet.find(member.eid) : nullptr;
        if (device && member.stage == Stage::Succeeded)
            longestInterval = std::max<Duration>(longestInterval, device->setup->reportInterval);
    }
    return soakLength(m_state.plan(), m_state.record.wave(), longestInterval);
}

void Soak::forget()
{
    m_state.record.clear_soak_end_uptime();
    m_state.record.clear_awaited_in_soak();
    m_state.record.clear_soak_prolonged();
    m_nextCheck = {};
}

/// A device that registers with another revision may or may not run another image, and its reports need not say.
void Soak::askForImage(std::uint32_t index, Now now)
{
    const Member& member = m_state.targetTable[index];
    if (now.running < member.retryAt || m_state.access.client.isBusyWith(member.eid))
        return;
    m_state.targetTable.edit(index)->retryAt = now.running + 5min;
    m_state.countPacket();
    m_state.access.reader.read(
        member.eid, std::array{csmp::tlv::firmwareImageInfo}, {}, m_state.sender(), [](const auto&, Now) {}, now);
}

/// A device that is Down has only failed once its parent has been heard since, and it has had the time to be heard too.
Soak::Verdict Soak::judgeSilence(std::uint32_t index, const fleet::Device& device, Now now)
{
    const RelayChain relays = relaysOf(m_state.access.fleet, device);
    const Duration timeToBeHeard = 4 * fleet::paceOf(device);
    if (relays.isAnyDown)
        m_state.targetTable.edit(index)->graceUntil = now.running + timeToBeHeard;
    const Member& member = m_state.targetTable[index];
    const bool relayJustCameBack =
        relays.lastRegistration > member.loadFrom && now.wall < relays.lastRegistration + timeToBeHeard;
    if (!relays.parent ||
        (relays.parent->heardAt > device.downAt && now.running >= member.graceUntil && !relayJustCameBack)) {
        DeviceUpdate(m_state, index, now).end(Stage::Failed, Reason::WentDown);
        return Verdict::Ended;
    }
    if (now.running > device.downAt + timeToBeHeard + Seconds(m_state.plan().wait_s())) {
        DeviceUpdate(m_state, index, now).end(Stage::Skipped, Reason::CutOff);
        return Verdict::Ended;
    }
    return Verdict::Awaited;
}

Soak::Verdict Soak::judge(std::uint32_t index, Now now)
{
    const Member& member = m_state.targetTable[index];
    const fleet::Device* device = m_state.access.fleet.find(member.eid);
    if (!device || !device->wasHeard()) {
        DeviceUpdate(m_state, index, now).end(Stage::Skipped, Reason::Removed);
        return Verdict::Ended;
    }
    if (member.registrations >= restartsOfALoop) {
        DeviceUpdate(m_state, index, now).end(Stage::Failed, Reason::KeptRestarting);
        return Verdict::Ended;
    }
    if (device->state == fleet::State::Down)
        return judgeSilence(index, *device, now);
    if (member.passedSoak)
        return Verdict::Passed;
    if (device->heardAt < Uptime(m_state.record.soak_end_uptime()) || !reportsRegularly(*device))
        return Verdict::Awaited;
    if (!runsImage(*device, m_state.image())) {
        askForImage(index, now);
        return Verdict::Awaited;
    }
    m_state.targetTable.edit(index)->passedSoak = true;
    return Verdict::Passed;
}

bool Soak::hasPassed(Now now)
{
    api::Rollout& record = m_state.record;
    if (!record.has_soak_end_uptime()) {
        const Duration least = length();
        if (least == 0s)
            return true;
        record.set_soak_end_uptime((now.running + least).count());
    }
    if (now.running < std::max(Uptime(record.soak_end_uptime()), m_nextCheck))
        return false;

    std::uint32_t awaited = 0;
    bool anyEnded = false;
    for (std::uint32_t index = 0; index < m_state.targetTable.size(); ++index) {
        if (const Member& member = m_state.targetTable[index];
            member.wave != record.wave() || member.stage != Stage::Succeeded)
            continue;
        const Verdict verdict = judge(index, now);
        awaited += verdict == Verdict::Awaited ? 1U : 0U;
        anyEnded |= verdict == Verdict::Ended;
    }
    record.set_awaited_in_soak(awaited);
    // A check looks at every member, so it gets rarer as they grow in number.
    m_nextCheck = now.running + 1s + Duration(m_state.targetTable.size() / 20);
    return awaited == 0 && !anyEnded;
}

} // namespace meshdeck::firmware
