#include "models/firmware/device_update.h"

#include "models/firmware/evidence.h"
#include "models/firmware/targets.h"
#include "models/protocol/csmp/tlvs.pb.h"

// Cisco's agent loads an image again if it is told to, even one that it runs. So once a load has been sent, no other
// time is sent until the device has said that it cancelled it, or has shown after that time that it did not restart.
//
// Nor does the agent load at that time: it waits from half to twice as long. Unless a device's profile says that it
// keeps load times, it is therefore told only seconds ahead, and is taken to be armed for that whole span.

namespace meshdeck::firmware {

namespace {

constexpr Duration leastLead = 5s; ///< From sending a load to its time. It doubles after each that came to nothing.
constexpr Duration longestShortLead = 40s;
constexpr Duration clockSlack = 2s; ///< How far from its time a device may load.
constexpr Duration restartGrace = 30s;
constexpr int maxLostLoads = 8;

enum LoadResponse : std::uint32_t { Accepted = 0, Incomplete = 2, UnknownHash = 3, Invalid = 6, AlreadyRunning = 9 };

} // namespace

void DeviceUpdate::beginLoad(Instant time)
{
    m_member->stage = Stage::Activating;
    m_member->loadAt = m_member->loadFrom = m_member->loadBy = time;
    m_member->loadConfirmed = m_member->loadRevoked = m_member->hasRestarted = false;
    m_member->verdictBy = {};
    if (!m_state.record.has_first_activation_ms())
        m_state.record.set_first_activation_ms(unixMillis(time));
}

bool DeviceUpdate::load()
{
    if (m_member->lostLoads >= maxLostLoads) {
        end(Stage::Failed, Reason::DidNotRestart);
        return false;
    }
    const bool isPunctual = profile().keepsLoadTime;
    const Duration lead = leastLead * (1 << m_member->lostLoads);
    const Duration crossing = std::chrono::floor<Seconds>(m_state.access.fleet.trackingOf(*m_device).roundTrip);
    std::optional<Instant> time;
    Duration wait = 10s;
    if (isPunctual) {
        time = m_state.timetable.activationFrom(m_now.wall + lead + crossing);
    } else if (const auto chance =
                   m_state.timetable.shortLoadFrom(m_now.wall, std::min(lead, longestShortLead) + crossing)) {
        wait = std::min<Duration>(chance->sendAt - m_now.wall, 30s);
        if (wait <= 0s)
            time = std::chrono::ceil<Seconds>(m_now.wall + chance->lead);
    }
    if (!time || *time > m_now.wall + RolloutState::loadHorizon) {
        m_member->retryAt = m_now.running + wait;
        return false;
    }
    if (!post(request().load(*time + m_member->clockAhead).take(), &DeviceUpdate::afterLoad))
        return false;
    beginLoad(*time);
    if (!isPunctual) {
        m_member->loadFrom = *time - (*time - m_now.wall) / 2;
        m_member->loadBy = *time + (*time - m_now.wall) + 2 * clockSlack;
    }
    return true;
}

void DeviceUpdate::revokeLoad()
{
    if (m_member->isArmed(m_now.wall))
        m_member->loadRevoked = true;
    if (m_member->isArmed(m_now.wall) || (m_member->stage == Stage::Ready && !m_member->unreachable()))
        m_member->retryAt = {};
}

/// A load whose time was worked out from a wrong idea of the device's clock is cancelled, and then sent anew.
void DeviceUpdate::noteClock(Seconds ahead)
{
    const Duration error =
        std::min<Duration>(std::chrono::abs(ahead - m_member->clockAhead), RolloutState::loadHorizon);
    m_member->clockAhead = ahead;
    if (m_member->stage != Stage::Activating || m_member->hasRestarted || m_member->loadRevoked ||
        error <= 2 * clockSlack)
        return;
    m_member->loadFrom = std::min(m_member->loadFrom, m_now.wall);
    m_member->loadBy += 2 * error;
    ++m_member->lostLoads;
    revokeLoad();
}

bool DeviceUpdate::cancelLoad()
{
    // It must not overtake its load, which may be waiting for the store. One that waits for a failed store is dropped.
    return ask(coap::request({}, coap::Code::Post, "c", request().cancelLoad().take()), &DeviceUpdate::afterCancel,
               false, !m_member->loadConfirmed && !m_state.onlyCancels);
}

void DeviceUpdate::noteCancelled()
{
    if (m_now.wall < m_member->loadFrom - clockSlack) {
        dropLoad();
        return;
    }
    // It is no longer armed, but it may have loaded already. Only what it runs afterwards can tell.
    m_member->loadBy = std::min(m_member->loadBy, m_now.wall);
    m_member->loadFrom = std::min(m_member->loadFrom, m_member->loadBy - 1s);
    m_member->retryAt = {};
}

void DeviceUpdate::dropLoad()
{
    m_member->stage = Stage::Ready;
    m_member->loadAt = m_member->loadFrom = m_member->loadBy = {};
    m_member->retryAt = {};
    if (m_state.record.state() == api::Rollout::ABORTING)
        end(Stage::Skipped, Reason::Aborted);
}

bool DeviceUpdate::followLoad()
{
    if (m_member->loadFrom == m_member->loadBy && !profile().keepsLoadTime) {
        // It was told far ahead, by an earlier version or under another profile, and may load at any moment.
        m_member->loadFrom -= RolloutState::loadHorizon / 2;
        m_member->loadBy += RolloutState::loadHorizon;
        revokeLoad();
    }
    if (m_member->loadRevoked && m_member->isArmed(m_now.wall))
        return cancelLoad();
    if (m_state.onlyCancels) {
        m_member->retryAt = m_now.running + 5s;
        return false;
    }
    if (!m_member->loadConfirmed && !m_member->loadRevoked && m_member->loadAt - m_now.wall > clockSlack)
        return post(request().load(m_member->loadAt + m_member->clockAhead).take(), &DeviceUpdate::afterLoad);

    const Duration left = m_member->loadBy - m_now.wall;
    const Duration comeback = Seconds(m_state.plan().comeback_s());
    const Duration grace = std::min(restartGrace, comeback);
    if (left > -grace && !m_member->hasRestarted) {
        m_member->retryAt = m_now.running + std::min<Duration>(left + grace, 1min);
        return false;
    }

    if (m_member->verdictBy == Uptime()) {
        m_member->verdictBy = m_now.running + comeback - grace;
        m_member->timeouts = 0;
    }
    if (m_now.running >= m_member->verdictBy && m_member->timeouts >= 4)
        return askRelay();
    if (m_member->ignoresUptime)
        return getSlots(&DeviceUpdate::afterCheck);
    return post(request().describe({csmp::tlv::firmwareImageInfo, csmp::tlv::uptime}).take(),
                &DeviceUpdate::afterCheck);
}

/// A device that has not come back has only failed if the way to it is open.
bool DeviceUpdate::askRelay()
{
    const RelayChain relays = relaysOf(m_state.access.fleet, *m_device);
    if (!relays.parent || relays.parent->state == fleet::State::Down) {
        judgeByRelay(!relays.parent);
        return false;
    }
    const auto done = [owner = m_state.weak_from_this(), index = m_index](const auto& answer, Now now) {
        const auto state = owner.lock();
        if (!state)
            return;
        DeviceUpdate update(*state, index, now);
        update.m_member->isAsked = false;
        if (update.m_member->stage == Stage::Activating && update.m_device)
            update.judgeByRelay(answer.has_value());
    };
    const coap::Message uptime = fleet::requestFor(csmp::tlv::uptime);
    fleet::CsmpClient& csmpClient = m_state.access.client;
    m_member->isAsked =
        !csmpClient.isBusyWith(relays.parent->eid) &&
        csmpClient.send({.eid = relays.parent->eid, .message = uptime, .done = done, .sender = m_state.sender()},
                        m_now);
    if (m_member->isAsked)
        m_state.countPacket();
    else
        m_member->retryAt = m_now.running + 5s;
    return m_member->isAsked;
}

void DeviceUpdate::judgeByRelay(bool isAlive)
{
    const Duration comeback = Seconds(m_state.plan().comeback_s());
    const Instant relayCameBack = relaysOf(m_state.access.fleet, *m_device).lastRegistration;
    const bool hadItsTime = relayCameBack < m_member->loadFrom || m_now.wall - relayCameBack >= comeback;
    if (isAlive && hadItsTime && !m_member->isCutOff()) {
        end(Stage::Failed, Reason::DidNotComeBack);
    } else if (m_now.wall > m_member->loadBy + comeback + Seconds(m_state.plan().wait_s())) {
        end(Stage::Skipped, Reason::CutOff);
    } else if (isAlive) { // Its time to come back begins again.
        m_member->verdictBy = m_now.running + comeback - (m_member->isCutOff() ? 0s : m_now.wall - relayCameBack);
        m_member->awaySince = {};
        m_member->timeouts = 0;
    } else {
        if (!m_member->isCutOff())
            m_member->awaySince = m_now.running;
        m_member->retryAt = m_now.running + std::min<Duration>(comeback, 5min);
    }
}

void DeviceUpdate::afterLoad(const fleet::DevicePayload* answer)
{
    if (answer && !answer->has(csmp::tlv::loadResponse))
        m_member->loadConfirmed = true;
    else if (!answer && m_member->timeouts >= 3 && !m_member->loadRevoked)
        m_member->retryAt = m_now.running + (m_member->loadAt - m_now.wall) / 4;
}

void DeviceUpdate::afterCancel(const fleet::DevicePayload* answer)
{
    const Duration left = m_member->loadBy - m_now.wall;
    const auto response =
        answer ? csmp::readLast<csmp::CancelLoadResponse>(answer->tlvs, csmp::tlv::cancelLoadResponse) : std::nullopt;
    if (answer && !response)
        noteCancelled();
    else if (m_member->isArmed(m_now.wall) && (answer || m_member->timeouts >= 3))
        m_member->retryAt = m_now.running + std::clamp<Duration>(left / 4, 1s, 1min);
}

void DeviceUpdate::takeLoadResponse(std::uint32_t code)
{
    if (code == Accepted) {
        m_member->loadConfirmed = true;
    } else if (code == Invalid || code == AlreadyRunning) {
        // Probably it came too late. An earlier copy may not have, so only the time after can tell.
        m_member->retryAt = m_now.running + std::max<Duration>(m_member->loadAt - m_now.wall, 0s);
        m_member->code = code;
    } else if (code == Incomplete || code == UnknownHash) {
        dropLoad();
        m_member->unicastOnly = true; // It may have missed the multicast block that was to complete its image.
        if (!m_member->isDone())
            restart(code == Incomplete ? Stage::Receiving : Stage::Pending);
        if (m_member->stage == Stage::Failed)
            end(Stage::Failed, Reason::LoadRefused, code);
    } else {
        end(Stage::Failed, Reason::LoadRefused, code);
    }
}

void DeviceUpdate::hearLoad(const fleet::Heard& heard)
{
    const auto& tlvs = heard.decoded.tlvs;
    const std::string& hash = m_state.image().hash();
    const Duration since = m_now.wall - m_member->loadFrom;
    if (const auto loaded = csmp::readLast<csmp::LoadResponse>(tlvs, csmp::tlv::loadResponse);
        loaded && loaded->filehash() == hash) {
        takeLoadResponse(loaded->response());
    } else if (const auto cancelled = csmp::readLast<csmp::CancelLoadResponse>(tlvs, csmp::tlv::cancelLoadResponse)) {
        if (m_member->loadRevoked && cancelled->response() == Accepted)
            noteCancelled();
    } else if (since >= -clockSlack) {
        const auto uptime = csmp::readLast<csmp::Uptime>(tlvs, csmp::tlv::uptime);
        const bool restarted = uptime ? Seconds(uptime->sysuptime()) <= since + 2 * clockSlack
                                      : heard.kind == fleet::MessageKind::Registration;
        if (restarted && !m_member->hasRestarted) {
            m_member->hasRestarted = true;
            m_member->retryAt = m_now.running + 2s; // Its first report usually says it all.
        }
    }
}

void DeviceUpdate::afterCheck(const fleet::DevicePayload* answer)
{
    const Duration since = m_now.wall - m_member->loadAt;
    m_member->retryAt = std::min(m_now.running + std::clamp<Duration>(since / 2, 2s, 5min), m_member->verdictBy);
    if (!answer)
        return;
    const bool isOverdue = m_now.running >= m_member->verdictBy;
    if (!answer->runningImage) {
        const bool wasSoBefore = m_member->ignoresUptime;
        m_member->ignoresUptime = true;
        if (wasSoBefore && isOverdue)
            end(Stage::Failed, Reason::DidNotComeBack);
        return;
    }

    // It runs another image, or hear() would have ended this.
    const auto slots = csmp::readAll<csmp::FirmwareImageInfo>(answer->tlvs, csmp::tlv::firmwareImageInfo);
    const bool isPending = std::ranges::any_of(slots, [this](const csmp::FirmwareImageInfo& slot) {
        return slot.filehash() == m_state.image().hash() && slot.loadtime() != 0;
    });
    const bool restarted = m_member->hasRestarted || m_device->registeredAt >= m_member->loadFrom - clockSlack;
    if (!isPending && restarted) {
        end(Stage::Failed, Reason::CameBackOld);
    } else if (m_member->loadRevoked && m_member->isArmed(m_now.wall)) {
        m_member->retryAt = {};
    } else if (isPending || (m_member->loadConfirmed && !m_member->loadRevoked)) {
        if (isOverdue)
            end(Stage::Failed, Reason::DidNotRestart);
    } else if (!m_member->loadRevoked && ++m_member->lostLoads >= maxLostLoads) {
        end(Stage::Failed, m_member->code != 0 ? Reason::LoadRefused : Reason::DidNotRestart, m_member->code);
    } else {
        dropLoad();
    }
}

} // namespace meshdeck::firmware
