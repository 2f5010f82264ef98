#include "models/firmware/dialogue.h"

#include "models/csmp/tlvs.pb.h"
#include "models/firmware/targets.h"

// Cisco's agent loads an image again if it is told to, even one that it runs. So once a load has been sent, no other
// time is sent until the device has said that it cancelled it, or has shown after that time that it did not restart.

namespace meshdeck::firmware {

namespace {

constexpr Duration leastLead = 5s;  ///< From sending a load to its time. It doubles after each that came to nothing.
constexpr Duration clockSlack = 2s; ///< How far from its time a device may load.
constexpr Duration restartGrace = 30s;
constexpr int maxLostLoads = 8;

enum LoadResponse : std::uint32_t { Accepted = 0, Incomplete = 2, UnknownHash = 3, Invalid = 6, AlreadyRunning = 9 };

} // namespace

void Dialogue::beginLoad(Instant time)
{
    m_member->stage = Stage::Activating;
    m_member->loadAt = time;
    m_member->loadConfirmed = m_member->loadRevoked = m_member->hasRestarted = false;
    m_member->verdictBy = {};
    if (!m_campaign.record.has_first_activation_ms())
        m_campaign.record.set_first_activation_ms(unixMillis(time));
}

bool Dialogue::load()
{
    const auto time = m_campaign.timetable.activationFrom(m_now.wall + leastLead * (1 << m_member->lostLoads));
    if (!time || *time > m_now.wall + Campaign::loadHorizon) {
        m_member->retryAt = m_now.running + 10s;
        return false;
    }
    if (!post(request().load(*time + m_member->clockAhead).take(), &Dialogue::afterLoad))
        return false;
    beginLoad(*time);
    return true;
}

void Dialogue::revokeLoad()
{
    if (m_member->stage == Stage::Activating && m_member->loadAt > m_now.wall) {
        m_member->loadRevoked = true;
        m_member->retryAt = {};
    }
}

void Dialogue::dropLoad()
{
    m_member->stage = Stage::Ready;
    m_member->loadAt = {};
    m_member->retryAt = {};
    if (m_campaign.record.state() == api::Rollout::ABORTING)
        end(Stage::Skipped, Reason::Aborted);
}

bool Dialogue::followLoad()
{
    const Duration left = m_member->loadAt - m_now.wall;
    const Duration comeback = Seconds(m_campaign.plan().comeback_s());
    const Duration grace = std::min(restartGrace, comeback);
    if (m_member->loadRevoked && left > 0s)
        return post(request().cancelLoad().take(), &Dialogue::afterCancel);
    if (!m_member->loadConfirmed && !m_member->loadRevoked && left > clockSlack)
        return post(request().load(m_member->loadAt + m_member->clockAhead).take(), &Dialogue::afterLoad);
    if (left > -grace && !m_member->hasRestarted) {
        m_member->retryAt = m_now.running + left + grace;
        return false;
    }

    if (m_member->verdictBy == Uptime()) {
        m_member->verdictBy = m_now.running + comeback - grace;
        m_member->silences = 0;
    }
    if (m_now.running >= m_member->verdictBy && m_member->silences >= 4) {
        end(Stage::Failed, Reason::DidNotComeBack);
        return false;
    }
    if (m_member->ignoresUptime)
        return getSlots(&Dialogue::afterCheck);
    return post(request().describe({csmp::tlv::firmwareImageInfo, csmp::tlv::uptime}).take(), &Dialogue::afterCheck);
}

void Dialogue::afterLoad(const fleet::Statement* answer)
{
    if (answer && !answer->has(csmp::tlv::loadResponse))
        m_member->loadConfirmed = true;
    else if (!answer && m_member->silences >= 3 && !m_member->loadRevoked)
        m_member->retryAt = m_now.running + (m_member->loadAt - m_now.wall) / 4;
}

void Dialogue::afterCancel(const fleet::Statement* answer)
{
    const Duration left = m_member->loadAt - m_now.wall;
    const auto response =
        answer ? csmp::readLast<csmp::CancelLoadResponse>(answer->tlvs, csmp::tlv::cancelLoadResponse) : std::nullopt;
    if (answer && !response && left > clockSlack)
        dropLoad();
    else if (answer || m_member->silences >= 3)
        m_member->retryAt = m_now.running + std::clamp<Duration>(left / 4, 1s, 1min);
}

void Dialogue::takeLoadResponse(std::uint32_t code)
{
    if (code == Accepted) {
        m_member->loadConfirmed = true;
    } else if (code == Invalid || code == AlreadyRunning) {
        // Probably it came too late. An earlier copy may not have, so only the time after can tell.
        m_member->retryAt = m_now.running + std::max<Duration>(m_member->loadAt - m_now.wall, 0s);
        m_member->code = code;
    } else if (code == Incomplete || code == UnknownHash) {
        dropLoad();
        if (!m_member->isDone())
            setBack(code == Incomplete ? Stage::Receiving : Stage::Pending);
        if (m_member->stage == Stage::Failed)
            end(Stage::Failed, Reason::LoadRefused, code);
    } else {
        end(Stage::Failed, Reason::LoadRefused, code);
    }
}

void Dialogue::hearLoad(const fleet::Heard& heard)
{
    const auto& tlvs = heard.statement.tlvs;
    const std::string& hash = m_campaign.image().hash();
    const Duration since = m_now.wall - m_member->loadAt;
    if (const auto loaded = csmp::readLast<csmp::LoadResponse>(tlvs, csmp::tlv::loadResponse);
        loaded && loaded->filehash() == hash) {
        takeLoadResponse(loaded->response());
    } else if (const auto cancelled = csmp::readLast<csmp::CancelLoadResponse>(tlvs, csmp::tlv::cancelLoadResponse)) {
        if (m_member->loadRevoked && cancelled->response() == Accepted && since < -clockSlack)
            dropLoad();
    } else if (since >= -clockSlack) {
        const auto uptime = csmp::readLast<csmp::Uptime>(tlvs, csmp::tlv::uptime);
        const bool restarted = uptime ? Seconds(uptime->sysuptime()) <= since + 2 * clockSlack
                                      : heard.kind == fleet::MessageKind::Registration;
        if (restarted && !std::exchange(m_member->hasRestarted, true))
            m_member->retryAt = m_now.running + 2s; // Its first report usually says it all.
    }
}

void Dialogue::afterCheck(const fleet::Statement* answer)
{
    const Duration since = m_now.wall - m_member->loadAt;
    m_member->retryAt = std::min(m_now.running + std::clamp<Duration>(since / 2, 2s, 5min), m_member->verdictBy);
    if (!answer)
        return;
    const bool isOverdue = m_now.running >= m_member->verdictBy;
    if (!answer->runningImage) {
        if (std::exchange(m_member->ignoresUptime, true) && isOverdue)
            end(Stage::Failed, Reason::DidNotComeBack);
        return;
    }

    // It runs another image, or hear() would have ended this.
    const auto slots = csmp::readAll<csmp::FirmwareImageInfo>(answer->tlvs, csmp::tlv::firmwareImageInfo);
    const bool isPending = std::ranges::any_of(slots, [this](const csmp::FirmwareImageInfo& slot) {
        return slot.filehash() == m_campaign.image().hash() && slot.loadtime() != 0;
    });
    const bool restarted = m_member->hasRestarted || m_device->registeredAt >= m_member->loadAt - clockSlack;
    if (!isPending && restarted) {
        end(Stage::Failed, Reason::CameBackOld);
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
