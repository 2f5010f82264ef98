#include "models/firmware/device_update.h"

#include "models/firmware/evidence.h"
#include "models/firmware/targets.h"

namespace meshdeck::firmware {

namespace {

/// Unanswered requests in a row after which a device is left behind, and only tried now and then.
constexpr int patientTimeouts = 6;

} // namespace

DeviceUpdate::NextRequest DeviceUpdate::nextRequestOf(const RolloutState& state, const Member& member)
{
    if (member.isAsked)
        return NextRequest::None;
    switch (member.stage) {
    case Stage::Pending: return NextRequest::Transfer;
    case Stage::Receiving:
        return !member.isMapFresh || member.unreachable() || member.unicastOnly || member.isStraggler
                   ? NextRequest::Transfer
                   : NextRequest::None;
    case Stage::Ready:
        if (state.wantsBackup(member))
            return NextRequest::Transfer;
        if (!state.mayLoad(member))
            return NextRequest::None;
        return member.unreachable() ? NextRequest::Activation : NextRequest::Load;
    case Stage::Activating: return NextRequest::Activation;
    default: return NextRequest::None;
    }
}

DeviceUpdate::DeviceUpdate(RolloutState& state, std::uint32_t index, Now now)
    : m_state(state), m_index(index), m_now(now), m_member(state.targetTable, index),
      m_device(state.access.fleet.find(m_member->eid))
{
}

void DeviceUpdate::setFirmwareGroup(fleet::Groups fleet::Setup::* groups, std::uint32_t id)
{
    fleet::Device& device = m_state.access.fleet.edit(*m_device);
    device.setup.change([&](fleet::Setup& setup) { (setup.*groups).firmware = id; });
    m_device = &device;
}

void DeviceUpdate::end(Stage stage, Reason reason, std::uint32_t code)
{
    if (stage != Stage::Succeeded || m_member->reason != Reason::NoBackup)
        m_member->reason = reason;
    m_member->stage = stage;
    m_member->code = code;
    m_member->endedAt = m_now.wall;
    if (m_device && m_device->setup->groups.firmware == m_state.groupOf(m_member->pan))
        setFirmwareGroup(&fleet::Setup::groups, fleet::defaultGroups.firmware);
}

bool DeviceUpdate::waitsForDownDevice()
{
    if (m_device->state != fleet::State::Down)
        return false;
    if (!m_member->unreachable())
        m_member->awaySince = m_now.running;
    m_member->retryAt = m_member->awaySince + Seconds(m_state.plan().wait_s());
    if (m_member->retryAt <= m_now.running)
        end(Stage::Skipped, Reason::Down);
    return true;
}

bool DeviceUpdate::act(std::deque<std::uint32_t>& burst)
{
    if (!m_device || !m_device->wasHeard()) {
        end(Stage::Skipped, Reason::Removed);
        return false;
    }
    if (m_member->stage == Stage::Activating)
        return followLoad();
    if (m_state.onlyCancels) {
        m_member->retryAt = m_now.running + 5s;
        return false;
    }
    if (runsImage(*m_device, m_state.image())) {
        end(Stage::Succeeded);
        return false;
    }
    if (waitsForDownDevice())
        return false;
    if (m_member->stage == Stage::Pending)
        return offer();
    if (m_member->stage == Stage::Receiving)
        return m_member->isMapFresh && !m_member->unreachable() ? planBurst(burst)
                                                                : getSlots(&DeviceUpdate::afterProbe);
    if (m_member->unreachable()) // A load that goes unanswered counts as a failure, so it must answer first.
        return getSlots(&DeviceUpdate::afterProbe);
    if (m_state.wantsBackup(*m_member))
        return post(request().setBackup(m_member->previousHash).take(), &DeviceUpdate::afterBackup);
    return load();
}

bool DeviceUpdate::post(Bytes payload, Then then, bool isBlock)
{
    return ask(coap::request({}, coap::Code::Post, "c", std::move(payload)), then, isBlock);
}

bool DeviceUpdate::getSlots(Then then)
{
    return ask(coap::request({}, coap::Code::Get, "c")
                   .add(coap::OptionNumber::UriPath, csmp::tlv::firmwareImageInfo.toString()),
               then);
}

bool DeviceUpdate::ask(coap::Message message, Then then, bool isBlock, bool waitsForStore)
{
    const auto done = [owner = m_state.weak_from_this(), index = m_index, then, asked = m_now.wall](const auto& answer,
                                                                                                    Now now) {
        if (const auto state = owner.lock())
            takeAnswer(*state, index, answer, then, asked, now);
    };
    // A request that waited behind another would leave at a time that nobody chose.
    fleet::CsmpClient& csmpClient = m_state.access.client;
    m_member->isAsked = !csmpClient.isBusyWith(m_member->eid) && csmpClient.send({.eid = m_member->eid,
                                                                                  .message = std::move(message),
                                                                                  .done = done,
                                                                                  .attempts = 1,
                                                                                  .waitsForStore = waitsForStore,
                                                                                  .sender = m_state.sender()},
                                                                                 m_now);
    if (m_member->isAsked)
        m_state.countPacket(isBlock);
    else
        m_member->retryAt = m_now.running + 1s;
    return m_member->isAsked;
}

void DeviceUpdate::takeAnswer(RolloutState& state, std::uint32_t index, const Result<coap::Message>& answer, Then then,
                              Instant asked, Now now)
{
    const Eui64 eid = state.targetTable[index].eid;
    const Stage before = state.targetTable[index].stage;
    const bool isAccepted = answer && coap::isSuccess(answer->code);
    if (answer)
        ++state.answered;
    else
        ++state.unanswered;

    // The fleet learns it first, and passes it on to hear() like any other news.
    const auto decoded = isAccepted ? state.access.reader.takeIn(eid, answer->payload, now) : fail(QString());

    DeviceUpdate update(state, index, now);
    Member& member = *update.m_member;
    member.isAsked = false;
    if (member.isDone() || !update.m_device)
        return;
    if (decoded || (answer && !isAccepted)) {
        member.timeouts = 0;
        member.awaySince = {};
    } else {
        update.noteSilence();
    }
    if (decoded && decoded->clock != 0) {
        // The clock was read at some moment of this exchange, so only what that cannot explain is an error of it.
        // Reports and answers to multicast tell nothing: they may have waited in the device for minutes.
        const Instant told{Seconds(decoded->clock)};
        update.noteClock(
            std::chrono::round<Seconds>(told - std::clamp(told, std::min(asked, now.wall) - 1s, now.wall)));
    }
    if (member.stage != before) // It has been dealt with.
        return;
    if (answer && !isAccepted)
        update.noteRejection(answer->code, then);
    else
        (update.*then)(decoded ? &*decoded : nullptr);
}

void DeviceUpdate::noteSilence()
{
    m_member->timeouts = static_cast<std::uint8_t>(std::min(m_member->timeouts + 1, 100));
    if (m_member->timeouts < patientTimeouts || m_member->stage == Stage::Activating)
        return;
    if (!m_member->unreachable())
        m_member->awaySince = m_now.running;
    const Uptime givenUp = m_member->awaySince + Seconds(m_state.plan().wait_s());
    const Duration pause = 15s * (1 << std::min(m_member->timeouts - patientTimeouts, 7));
    m_member->retryAt = std::min(m_now.running + pause, givenUp);
    if (givenUp <= m_now.running)
        end(Stage::Skipped, m_device->state == fleet::State::Down ? Reason::Down : Reason::Unreachable);
}

void DeviceUpdate::noteRejection(coap::Code code, Then then)
{
    if (then == &DeviceUpdate::afterBackup) {
        m_member->askedForBackup = true;
        m_member->reason = Reason::NoBackup;
    } else if (then == &DeviceUpdate::afterOffer && !m_member->unicastOnly) {
        m_member->unicastOnly = true; // It may know no groups.
    } else if (m_member->stage == Stage::Activating && (then != &DeviceUpdate::afterLoad || m_member->lostLoads > 0)) {
        (this->*then)(nullptr); // A load may still be pending, so it must be followed to its end.
        m_member->retryAt = std::max(m_member->retryAt, m_now.running + 30s);
    } else {
        end(Stage::Failed, Reason::RequestRejected, static_cast<std::uint32_t>(code));
    }
}

void DeviceUpdate::hear(const fleet::Heard& heard)
{
    const fleet::DevicePayload& decoded = heard.decoded;
    const bool runsIt = decoded.runningImage && runsImage(*m_device, m_state.image());
    if (m_member->stage == Stage::Succeeded) {
        if (decoded.runningImage && !runsIt)
            end(Stage::Failed, Reason::CameBackOld);
        else if (heard.kind == fleet::MessageKind::Registration)
            m_member->registrations = static_cast<std::uint8_t>(std::min(m_member->registrations + 1, 100));
        else if (reportsRegularly(*m_device))
            m_member->registrations = 0;
        return;
    }
    const bool isFinal = m_member->reason == Reason::KeptRestarting ||
                         (m_member->stage == Stage::Skipped && m_member->reason != Reason::CutOff);
    if (runsIt && !isFinal)
        end(Stage::Succeeded);
    if (m_member->isDone())
        return;

    if (m_member->stage == Stage::Activating) {
        hearLoad(heard);
        return;
    }
    if (m_member->unreachable()) {
        m_member->retryAt = {};
        if (m_member->timeouts < patientTimeouts)
            m_member->awaySince = {};
    }
    if (decoded.runningImage) {
        m_member->previousHash = m_device->runs().imageHash;
        m_member->previousVersion = m_device->runs().firmware;
    }
    if (fitsHardware(m_device->runs(), m_state.image()))
        hearTransfer(heard);
    else // Cisco's agent would load it all the same.
        end(Stage::Skipped, Reason::WrongHardware);
}

} // namespace meshdeck::firmware
