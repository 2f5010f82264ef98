#include "models/firmware/rollout.h"

#include "models/base/text.h"
#include "models/firmware/targets.h"

namespace meshdeck::firmware {

Rollout::Rollout(const fleet::DeviceAccess& access, MulticastSafety& safety, RolloutData data, bool isStored,
                 std::function<void(std::int32_t)> wake, Now now)
    : m_state(std::make_shared<RolloutState>(access, safety, std::move(data.record), std::move(data.content))),
      m_wake(std::move(wake)), m_awaitsApproval(record().phase() == api::Rollout::AWAITING_APPROVAL)
{
    safety.noteBlockSize(record().image(), record().plan().block_size());
    targetTable().onEdited = [this](std::uint32_t index) {
        scheduler(targetTable()[index].pan).replan(index);
        m_wake(targetTable()[index].pan);
    };
    std::map<std::int32_t, PanTargets> pans;
    for (const MemberRecord& member : data.members) {
        PanTargets& targets = pans[member.pan];
        if (const fleet::Device* device = access.fleet.find(member.eid))
            targets.add(*device, access.fleet.profileOf(*device));
    }
    for (const auto& [pan, targets] : pans)
        addScheduler(pan, targets, now);
    for (const MemberRecord& member : data.members)
        scheduler(member.pan).enlist(targetTable().add(member, isStored));
    m_health.chooseDevices();
    if (const auto filter =
            query::Filter::parse(toText(record().plan().filter()), fromUnixMillis(record().started_ms()),
                                 {access.groups, access.areas, access.fleet.fields()}))
        m_filter = *filter;
    if (record().state() == api::Rollout::PAUSED) // A restore pauses a rollout without its engine.
        revokeLoads(now);
}

void Rollout::addScheduler(std::int32_t pan, const PanTargets& targets, Now now)
{
    const api::RolloutPlan& plan = record().plan();
    const bool mayMulticast = targets.sample && m_state->content && considersMulticast(plan, targets.receivers);
    std::optional<Endpoint> address = mayMulticast ? m_state->safety.addressOf(*targets.sample) : std::nullopt;
    const std::uint32_t answering = address ? answeringAt(*address, m_state->safety.listeners(now, 1s)) : 0;
    const fleet::PanCapacity capacity = m_state->access.airtime.capacityOf(pan, now.running);
    if (address && !choosesMulticast(plan, m_state->blocks(), targets.receivers, answering, capacity))
        address.reset();
    m_schedulers.try_emplace(pan, *m_state, pan, address, answering);
}

void Rollout::replanAll()
{
    for (auto& [pan, scheduler] : m_schedulers) {
        scheduler.replanAll();
        m_wake(pan);
    }
}

void Rollout::hear(std::uint32_t index, const fleet::Heard& heard)
{
    DeviceUpdate(*m_state, index, heard.now).hear(heard);
    m_health.hear(index, heard);
}

std::optional<std::uint32_t> Rollout::takeIn(const fleet::Device& device, Now now)
{
    // Only once it has told its image, or the filter and the hardware check would judge it half known.
    if (!record().plan().take_later() || device.runs().imageHash.empty() || runsImage(device, record().image()) ||
        !fitsHardware(device.runs(), record().image()) || !m_filter || !m_filter->matches(device))
        return std::nullopt;
    const fleet::DeviceProfile& profile = m_state->access.fleet.profileOf(device);
    if (!fitsSlot(profile, record().image()))
        return std::nullopt;
    MemberRecord member = memberFor(device);
    member.wave = static_cast<std::uint32_t>(record().plan().waves_size());
    if (!m_schedulers.contains(member.pan)) {
        PanTargets expected; // Where one device has come to match, more will.
        while (expected.receivers.devices < leastForMulticast)
            expected.add(device, profile);
        addScheduler(member.pan, expected, now);
    }
    const std::uint32_t index = targetTable().add(member, false);
    scheduler(member.pan).enlist(index);
    return index;
}

void Rollout::revokeLoads(Now now)
{
    for (std::uint32_t index = 0; index < targetTable().size(); ++index) {
        if (targetTable()[index].stage == Stage::Activating || targetTable()[index].stage == Stage::Ready)
            DeviceUpdate(*m_state, index, now).revokeLoad();
    }
    api::Rollout& own = m_state->record;
    if (own.first_activation_ms() > unixMillis(now.wall))
        own.clear_first_activation_ms();
    m_state->loadsOpen = false;
    replanAll();
}

void Rollout::setState(api::Rollout::State state, Now now)
{
    api::Rollout& own = m_state->record;
    own.set_state(state);
    own.clear_ended_ms();
    if (own.has_halted_for() && state == api::Rollout::RUNNING)
        m_health.acceptAll();
    own.clear_halted_for();
    if (hasEnded(own))
        own.set_ended_ms(unixMillis(now.wall));
    else if (state != api::Rollout::RUNNING)
        revokeLoads(now);
    if (state != api::Rollout::ABORTING)
        return;
    own.mutable_plan()->set_take_later(false);
    for (std::uint32_t index = 0; index < targetTable().size(); ++index) {
        if (targetTable()[index].stage < Stage::Activating)
            DeviceUpdate(*m_state, index, now).end(Stage::Skipped, Reason::Aborted);
    }
}

Result<> Rollout::retry(const std::function<bool(Eui64)>& isFree, Now now)
{
    std::size_t retried = 0;
    for (std::uint32_t index = 0; index < targetTable().size(); ++index) {
        const Member& old = targetTable()[index];
        const bool wasUnreachable =
            old.reason == Reason::Down || old.reason == Reason::Unreachable || old.reason == Reason::CutOff;
        const fleet::Device* device = m_state->access.fleet.find(old.eid);
        // One that went down after it ran the image has nothing to be sent. It succeeds again when it is heard.
        if ((old.stage != Stage::Failed && !wasUnreachable) || !device || runsImage(*device, record().image()) ||
            !isFree(old.eid))
            continue;
        Member fresh{{old.eid, old.pan, old.wave}};
        fresh.previousHash = old.previousHash;
        fresh.previousVersion = old.previousVersion;
        fresh.unicastOnly = !scheduler(old.pan).usesMulticast();
        fresh.isAsked = old.isAsked;
        *targetTable().edit(index) = fresh;
        ++retried;
    }
    if (retried == 0)
        return fail(ErrorCode::Conflict, Text::tr("There is no failed or skipped device that can be tried again."));
    m_state->record.set_accepted_failures(targetTable().upTo(record().wave())[Stage::Failed]);
    m_state->record.clear_transfer_end_ms();
    if (record().state() != api::Rollout::PAUSED)
        setState(api::Rollout::RUNNING, now);
    return {};
}

Result<> Rollout::allowActivation(const api::ControlRollout& request, Now now)
{
    api::RolloutPlan plan = record().plan();
    plan.set_manual(false);
    plan.clear_activate_ms();
    if (request.has_activate_ms())
        plan.set_activate_ms(request.activate_ms());
    return completePlan(plan, record().image(), now.wall).map([&](const api::RolloutPlan& changed) {
        *m_state->record.mutable_plan() = changed;
        m_state->timetable = Timetable(changed);
        revokeLoads(now);
    });
}

Result<> Rollout::control(const api::ControlRollout& request, const std::function<bool(Eui64)>& isFree, Now now)
{
    using Action = api::ControlRollout;
    const api::Rollout::State state = record().state();
    if (state == api::Rollout::ABORTING || state == api::Rollout::ABORTED)
        return fail(ErrorCode::Conflict, Text::tr("Rollout %1 was aborted. Start a new one.").arg(record().id()));
    if (hasEnded(record()) && request.action() != Action::RETRY)
        return fail(ErrorCode::Conflict, Text::tr("Rollout %1 has finished.").arg(record().id()));

    switch (request.action()) {
    case Action::PAUSE:
        if (state == api::Rollout::RUNNING)
            setState(api::Rollout::PAUSED, now);
        return {};
    case Action::RESUME:
        if (state == api::Rollout::HALTED)
            m_state->record.set_accepted_failures(targetTable().upTo(record().wave())[Stage::Failed]);
        setState(api::Rollout::RUNNING, now);
        return {};
    case Action::ABORT: setState(api::Rollout::ABORTING, now); return {};
    case Action::APPROVE:
        if (!m_awaitsApproval)
            return fail(ErrorCode::Conflict, Text::tr("Rollout %1 is not waiting for approval.").arg(record().id()));
        openNextWave(now);
        return {};
    case Action::ACTIVATE: return allowActivation(request, now);
    case Action::EDIT: return edit(request.plan(), now);
    case Action::RETRY: return retry(isFree, now);
    case Action::CLOSE: m_state->record.mutable_plan()->set_take_later(false); return {};
    default: return fail(Text::tr("The service does not know that action."));
    }
}

bool Rollout::exceedsThreshold() const
{
    return m_state->hasAnyToProtect() && firmware::exceedsThreshold(record(), targetTable().upTo(record().wave()));
}

/// Members are in the order of their risk, so the first that is at hand is the best. It changes places with a canary
/// that is away, which could otherwise come back and be risked as well.
bool Rollout::promoteCanary()
{
    std::optional<std::uint32_t> standIn;
    std::optional<std::uint32_t> absent;
    for (std::uint32_t index = 0; index < targetTable().size(); ++index) {
        const Member& member = targetTable()[index];
        if (!standIn && member.wave > 0 && !member.isDone() && !member.unreachable())
            standIn = index;
        if (!absent && member.wave == 0 && member.unreachable())
            absent = index;
    }
    if (!standIn)
        return false;
    if (absent)
        targetTable().edit(*absent)->wave = targetTable()[*standIn].wave;
    targetTable().edit(*standIn)->wave = 0;
    return true;
}

void Rollout::openNextWave(Now now)
{
    m_awaitsApproval = false;
    m_state->record.set_wave(record().wave() + 1);
    m_state->record.mutable_wave_opened_ms()->Resize(static_cast<int>(record().wave()), 0);
    m_state->record.add_wave_opened_ms(unixMillis(now.wall));
    m_soak.forget();
    replanAll();
}

void Rollout::advanceWaves(Now now)
{
    while (std::cmp_less(record().wave(), record().plan().waves_size()) && !exceedsThreshold()) {
        const StageCounts& wave = targetTable().waves()[record().wave()];
        if (wave.awaited() > 0) {
            m_awaitsApproval = false;
            m_soak.forget();
            return;
        }
        // Nothing goes on until some canary has run the image.
        if (record().wave() == 0 && record().plan().canaries() > 0 && wave[Stage::Succeeded] == 0) {
            m_awaitsApproval = false;
            m_soak.forget();
            if (wave.cutOff == 0 && now.running >= m_nextPromotion && !promoteCanary())
                m_nextPromotion = now.running + 10s;
            return;
        }
        if (wave[Stage::Succeeded] > 0 && !m_awaitsApproval && !(m_soak.hasPassed(now) && m_health.letsWavePass(now)))
            return;
        m_awaitsApproval = record().plan().approval() && wave.total() > 0;
        if (m_awaitsApproval)
            return;
        openNextWave(now);
    }
}

void Rollout::setGates(Now now)
{
    const bool runs = record().state() == api::Rollout::RUNNING;
    const auto activation = m_state->timetable.activationFrom(now.wall);
    const bool transfers = runs && m_state->timetable.hoursFrom(now.wall).start <= now.wall;
    const bool loads = runs && activation && *activation <= now.wall + RolloutState::loadHorizon;
    if (transfers != m_state->transferOpen || loads != m_state->loadsOpen) {
        m_state->transferOpen = transfers;
        m_state->loadsOpen = loads;
        replanAll();
    }
}

/// A scheduler that finds no room for a load sets no time to try again. Room is made in any PAN, so all are told of it.
void Rollout::wakeSchedulersWithLoads(Now now)
{
    if (now.running < m_nextWaking || !m_state->loadsOpen || m_state->roomForLoads() == 0)
        return;
    m_nextWaking = now.running + 250ms;
    for (const auto& [pan, scheduler] : m_schedulers) {
        if (scheduler.hasLoads())
            m_wake(pan);
    }
}

void Rollout::sendOnlyCancels(bool only)
{
    if (m_state->onlyCancels == only)
        return;
    m_state->onlyCancels = only;
    replanAll();
}

void Rollout::review(Now now)
{
    if (hasEnded(record()))
        return;
    m_health.review(now);
    if (!m_state->hasAnyToProtect()) {
        setState(record().state() == api::Rollout::ABORTING ? api::Rollout::ABORTED : api::Rollout::FINISHED, now);
    } else if (record().state() == api::Rollout::RUNNING) {
        advanceWaves(now);
        const api::Health::Measure* worse = m_health.reasonToHalt();
        if (worse || exceedsThreshold())
            setState(api::Rollout::HALTED, now);
        if (worse)
            *m_state->record.mutable_halted_for() = *worse;
    }
    setGates(now);
    wakeSchedulersWithLoads(now);
}

} // namespace meshdeck::firmware
