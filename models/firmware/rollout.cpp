#include "models/firmware/rollout.h"

#include "models/base/text.h"
#include "models/firmware/targets.h"

namespace meshdeck::firmware {

Rollout::Rollout(fleet::Nms& nms, MulticastSafety& safety, RolloutData data, bool isStored,
                 std::function<void(std::int32_t)> wake, Now now)
    : m_campaign(std::make_shared<Campaign>(nms, safety, std::move(data.record), std::move(data.content))),
      m_wake(std::move(wake))
{
    safety.noteBlockSize(record().image(), record().plan().block_size());
    roster().onEdited = [this](std::uint32_t index) {
        squad(roster()[index].pan).replan(index);
        m_wake(roster()[index].pan);
    };
    std::map<std::int32_t, PanTargets> pans;
    for (const MemberRecord& member : data.members) {
        PanTargets& targets = pans[member.pan];
        if (const fleet::Device* device = nms.fleet().find(member.eid))
            targets.add(*device, nms.fleet().profileOf(*device));
    }
    for (const auto& [pan, targets] : pans)
        addSquad(pan, targets, now);
    for (const MemberRecord& member : data.members)
        squad(member.pan).enlist(roster().add(member, isStored));
    if (const auto filter =
            fleet::Filter::parse(toText(record().plan().filter()), fromUnixMillis(record().started_ms()), nms.groups()))
        m_filter = *filter;
}

void Rollout::addSquad(std::int32_t pan, const PanTargets& targets, Now now)
{
    const api::RolloutPlan& plan = record().plan();
    const bool mayMulticast = targets.sample && m_campaign->content && considersMulticast(plan, targets.audience);
    std::optional<Endpoint> address = mayMulticast ? m_campaign->safety.addressOf(*targets.sample) : std::nullopt;
    const std::uint32_t answering = address ? answeringAt(*address, m_campaign->safety.listeners(now, 1s)) : 0;
    if (address && !choosesMulticast(plan, m_campaign->blocks(), targets.audience, answering))
        address.reset();
    m_squads.try_emplace(pan, *m_campaign, pan, address, answering);
}

void Rollout::replanAll()
{
    for (auto& [pan, squad] : m_squads) {
        squad.replanAll();
        m_wake(pan);
    }
}

void Rollout::hear(std::uint32_t index, const fleet::Heard& heard)
{
    Dialogue(*m_campaign, index, heard.now).hear(heard);
}

std::optional<std::uint32_t> Rollout::takeIn(const fleet::Device& device, Now now)
{
    // Only once it has told its image, or the filter and the hardware check would judge it half known.
    if (!record().plan().take_later() || device.runs().imageHash.empty() || runsImage(device, record().image()) ||
        !fitsHardware(device.runs(), record().image()) || !m_filter || !m_filter->matches(device))
        return std::nullopt;
    const fleet::DeviceProfile& profile = m_campaign->nms.fleet().profileOf(device);
    if (!fitsSlot(profile, record().image()))
        return std::nullopt;
    MemberRecord member = memberFor(device);
    member.wave = static_cast<std::uint32_t>(record().plan().waves_size());
    if (!m_squads.contains(member.pan)) {
        PanTargets expected; // Where one device has come to match, more will.
        while (expected.audience.devices < leastForMulticast)
            expected.add(device, profile);
        addSquad(member.pan, expected, now);
    }
    const std::uint32_t index = roster().add(member, false);
    squad(member.pan).enlist(index);
    return index;
}

void Rollout::revokeLoads(Now now)
{
    for (std::uint32_t index = 0; index < roster().size(); ++index) {
        if (roster()[index].stage == Stage::Activating)
            Dialogue(*m_campaign, index, now).revokeLoad();
    }
    api::Rollout& own = m_campaign->record;
    if (own.first_activation_ms() > unixMillis(now.wall))
        own.clear_first_activation_ms();
    m_campaign->loadsOpen = false;
    replanAll();
}

void Rollout::setState(api::Rollout::State state, Now now)
{
    api::Rollout& own = m_campaign->record;
    own.set_state(state);
    own.clear_ended_ms();
    if (hasEnded(own))
        own.set_ended_ms(unixMillis(now.wall));
    else if (state != api::Rollout::RUNNING)
        revokeLoads(now);
    if (state != api::Rollout::ABORTING)
        return;
    own.mutable_plan()->set_take_later(false);
    for (std::uint32_t index = 0; index < roster().size(); ++index) {
        if (roster()[index].stage < Stage::Activating)
            Dialogue(*m_campaign, index, now).end(Stage::Skipped, Reason::Aborted);
    }
}

Result<> Rollout::retry(const std::function<bool(Eui64)>& isFree, Now now)
{
    std::size_t retried = 0;
    for (std::uint32_t index = 0; index < roster().size(); ++index) {
        const Member& old = roster()[index];
        const bool wasAway = old.reason == Reason::Down || old.reason == Reason::Unreachable;
        const fleet::Device* device = m_campaign->nms.fleet().find(old.eid);
        // One that went down after it ran the image has nothing to be sent. It succeeds again when it is heard.
        if ((old.stage != Stage::Failed && !wasAway) || !device || runsImage(*device, record().image()) ||
            !isFree(old.eid))
            continue;
        Member fresh{{old.eid, old.pan, old.wave}};
        fresh.previousHash = old.previousHash;
        fresh.previousVersion = old.previousVersion;
        fresh.isDeaf = !squad(old.pan).usesMulticast();
        fresh.isAsked = old.isAsked;
        *roster().edit(index) = fresh;
        ++retried;
    }
    if (retried == 0)
        return fail(Text::tr("There is no failed or skipped device that can be tried again."));
    m_campaign->record.set_accepted_failures(roster().upTo(record().wave())[Stage::Failed]);
    m_campaign->record.clear_transfer_end_ms();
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
        *m_campaign->record.mutable_plan() = changed;
        m_campaign->timetable = Timetable(changed);
        revokeLoads(now);
    });
}

Result<> Rollout::control(const api::ControlRollout& request, const std::function<bool(Eui64)>& isFree, Now now)
{
    using Action = api::ControlRollout;
    const api::Rollout::State state = record().state();
    if (state == api::Rollout::ABORTING || state == api::Rollout::ABORTED)
        return fail(Text::tr("Rollout %1 was aborted. Start a new one.").arg(record().id()));
    if (hasEnded(record()) && request.action() != Action::RETRY)
        return fail(Text::tr("Rollout %1 has finished.").arg(record().id()));

    switch (request.action()) {
    case Action::PAUSE:
        if (state == api::Rollout::RUNNING)
            setState(api::Rollout::PAUSED, now);
        return {};
    case Action::RESUME:
        if (state == api::Rollout::HALTED)
            m_campaign->record.set_accepted_failures(roster().upTo(record().wave())[Stage::Failed]);
        setState(api::Rollout::RUNNING, now);
        return {};
    case Action::ABORT: setState(api::Rollout::ABORTING, now); return {};
    case Action::APPROVE:
        if (!m_awaitsApproval)
            return fail(Text::tr("Rollout %1 is not waiting for approval.").arg(record().id()));
        openNextWave();
        return {};
    case Action::ACTIVATE: return allowActivation(request, now);
    case Action::RETRY: return retry(isFree, now);
    case Action::CLOSE: m_campaign->record.mutable_plan()->set_take_later(false); return {};
    default: return fail(Text::tr("The service does not know that action."));
    }
}

bool Rollout::exceedsThreshold() const
{
    const Tally opened = roster().upTo(record().wave());
    const std::uint32_t fresh = opened[Stage::Failed] - std::min(record().accepted_failures(), opened[Stage::Failed]);
    const std::uint32_t tried = opened.total() - opened[Stage::Skipped] - opened.away;
    // With nobody left to protect, it simply ends.
    const Tally all = roster().all();
    const bool protects = all.unfinished() > 0 || record().plan().take_later();
    return protects && fresh > 0 && (record().wave() == 0 || fresh * 100.0 > record().plan().failure_percent() * tried);
}

/// Members are in the order of their risk, so the first that is at hand is the best.
bool Rollout::promoteCanary()
{
    for (std::uint32_t index = 0; index < roster().size(); ++index) {
        if (const Member& member = roster()[index]; member.wave > 0 && !member.isDone() && !member.isAway()) {
            roster().edit(index)->wave = 0;
            return true;
        }
    }
    return false;
}

bool Rollout::hasSoaked(Now now)
{
    api::Rollout& own = m_campaign->record;
    if (roster().waves()[own.wave()][Stage::Succeeded] == 0 || m_awaitsApproval)
        return true;
    if (!own.has_soak_end_uptime())
        own.set_soak_end_uptime((now.running + Seconds(own.plan().soak_s())).count());
    if (now.running < Uptime(own.soak_end_uptime()))
        return false;

    bool allStayed = true;
    for (std::uint32_t index = 0; index < roster().size() && own.plan().soak_s() > 0; ++index) {
        const Member& member = roster()[index];
        if (member.wave != own.wave() || member.stage != Stage::Succeeded)
            continue;
        if (const fleet::Device* device = m_campaign->nms.fleet().find(member.eid);
            device && device->state == fleet::State::Down) {
            Dialogue(*m_campaign, index, now).end(Stage::Failed, Reason::WentDown);
            allStayed = false;
        }
    }
    return allStayed;
}

void Rollout::openNextWave()
{
    m_awaitsApproval = false;
    m_campaign->record.set_wave(record().wave() + 1);
    m_campaign->record.clear_soak_end_uptime();
    replanAll();
}

void Rollout::advanceWaves(Now now)
{
    while (std::cmp_less(record().wave(), record().plan().waves_size()) && !exceedsThreshold()) {
        const Tally& wave = roster().waves()[record().wave()];
        if (wave.awaited() > 0) {
            m_awaitsApproval = false;
            m_campaign->record.clear_soak_end_uptime();
            return;
        }
        // Nothing goes on until some canary has run the image.
        if (record().wave() == 0 && record().plan().canaries() > 0 && wave[Stage::Succeeded] == 0) {
            if (now.running >= m_nextPromotion && !promoteCanary())
                m_nextPromotion = now.running + 10s;
            return;
        }
        if (!hasSoaked(now))
            return;
        m_awaitsApproval = record().plan().approval() && wave.total() > 0;
        if (m_awaitsApproval)
            return;
        openNextWave();
    }
}

void Rollout::setGates(Now now)
{
    const bool runs = record().state() == api::Rollout::RUNNING;
    const auto activation = m_campaign->timetable.activationFrom(now.wall);
    const bool transfers = runs && m_campaign->timetable.hoursFrom(now.wall).start <= now.wall;
    const bool loads = runs && activation && *activation <= now.wall + Campaign::loadHorizon;
    if (transfers != m_campaign->transferOpen || loads != m_campaign->loadsOpen) {
        m_campaign->transferOpen = transfers;
        m_campaign->loadsOpen = loads;
        replanAll();
    }
}

void Rollout::review(Now now)
{
    if (hasEnded(record()))
        return;
    if (roster().all().unfinished() == 0 && !record().plan().take_later()) {
        setState(record().state() == api::Rollout::ABORTING ? api::Rollout::ABORTED : api::Rollout::FINISHED, now);
    } else if (record().state() == api::Rollout::RUNNING) {
        advanceWaves(now);
        if (exceedsThreshold())
            setState(api::Rollout::HALTED, now);
    }
    setGates(now);
}

} // namespace meshdeck::firmware
