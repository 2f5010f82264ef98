#include "models/firmware/rollout.h"

namespace meshdeck::firmware {

namespace {

double shareHeld(const Member& member)
{
    if (member.stage >= Stage::Ready && member.stage <= Stage::Succeeded)
        return 1;
    return member.held.size() == 0 ? 0 : static_cast<double>(member.held.count()) / member.held.size();
}

std::string cellsOf(const Member& member, std::uint32_t columns)
{
    const double share = shareHeld(member);
    std::string cells(columns, share == 1 ? '\xFF' : '\0');
    for (std::uint32_t column = 0; column < columns && share > 0 && share < 1; ++column) {
        const std::uint32_t first = column * member.held.size() / columns;
        const std::uint32_t end = std::max((column + 1) * member.held.size() / columns, first + 1);
        std::uint32_t held = 0;
        for (std::uint32_t block = first; block < end; ++block)
            held += member.held.holds(block) ? 1U : 0U;
        cells[column] = static_cast<char>(255 * held / (end - first));
    }
    return cells;
}

} // namespace

void Rollout::reportPhase(Now now)
{
    using R = api::Rollout;
    R& own = m_state->record;
    const StageCounts all = targetTable().all();
    const StageCounts opened = targetTable().upTo(own.wave());
    const auto activation = m_state->timetable.activationFrom(now.wall);
    const bool transfers = all[Stage::Pending] + all[Stage::Receiving] > all.away;
    const bool soaks = own.has_soak_end_uptime() && own.wave() < static_cast<std::uint32_t>(own.plan().waves_size());
    const bool waitsForRelays = all.cutOff > 0 && all.cutOff == all[Stage::Activating] &&
                                (opened.awaited() == 0 || m_state->roomForLoads() == 0);
    const auto set = [&](R::Phase phase, std::optional<Instant> end = {}) {
        own.set_phase(phase);
        if (!end)
            own.clear_phase_end_ms();
        else if (std::abs(unixMillis(*end) - own.phase_end_ms()) > 1000)
            own.set_phase_end_ms(unixMillis(*end));
    };

    if (!transfers && !own.has_transfer_end_ms())
        own.set_transfer_end_ms(unixMillis(now.wall));
    else if (transfers && !hasEnded(own))
        own.clear_transfer_end_ms();

    if (own.state() != R::RUNNING)
        set(R::NONE);
    else if (m_awaitsApproval)
        set(R::AWAITING_APPROVAL);
    else if (transfers && m_state->transferOpen)
        set(R::TRANSFERRING);
    else if (soaks)
        set(R::SOAKING, now.wall + (Uptime(own.soak_end_uptime()) - now.running));
    else if (transfers)
        set(R::OUTSIDE_HOURS, m_state->timetable.hoursFrom(now.wall).start);
    else if (all.awaited() == 0 || waitsForRelays)
        set(all.away + all.cutOff > 0 ? R::AWAITING_DEVICES : R::WATCHING);
    else if (!activation)
        set(R::AWAITING_ACTIVATION);
    else if (*activation > now.wall + 10s &&
             (opened[Stage::Ready] > 0 || own.first_activation_ms() > unixMillis(now.wall)))
        set(R::SCHEDULED, activation);
    else
        set(R::ACTIVATING);
}

void Rollout::report(Now now, bool inFull)
{
    api::Rollout& own = m_state->record;
    targetTable().all().writeTo(*own.mutable_devices());
    own.clear_waves();
    for (const StageCounts& wave : targetTable().waves())
        wave.writeTo(*own.add_waves());
    reportPhase(now);
    if (own.state() != api::Rollout::RUNNING)
        own.clear_forecast();
    own.set_armed(std::min(own.armed(), own.devices().activating()));
    if (!inFull)
        return;

    double held = 0;
    std::uint32_t armed = 0;
    for (std::uint32_t index = 0; index < targetTable().size(); ++index) {
        held += targetTable()[index].isDone() ? 1 : shareHeld(targetTable()[index]);
        armed += targetTable()[index].isArmed(now.wall) ? 1U : 0U;
    }
    own.set_delivered(held / std::max(targetTable().size(), 1U));
    own.set_armed(armed);
    if (own.state() == api::Rollout::RUNNING)
        reportForecast(now);
}

void Rollout::reportForecast(Now now)
{
    api::Rollout& own = m_state->record;
    // A request fails if it or its answer is lost. The plan's guess counts as twenty requests.
    const double expected = std::pow(1 - own.plan().expected_loss(), 2);
    const double answers = (static_cast<double>(m_state->answered) + 20 * expected) /
                           static_cast<double>(m_state->answered + m_state->unanswered + 20);
    Work work{m_state->blocks(), std::min(1 - std::sqrt(answers), 0.8), m_state->access.policy.answerTimeout};
    for (const auto& [pan, scheduler] : m_schedulers) {
        work.pans.push_back(scheduler.remainingWork());
        fleet::AirtimeScheduler& airtime = m_state->access.airtime;
        work.pans.back().capacity = airtime.capacityOf(pan, now.running, m_state->sender());
        if (m_state->transferOpen)
            airtime.noteBacklog(pan, m_state->sender(), airtimeFor(work.pans.back(), work, own.plan()), now.running);
    }
    for (const StageCounts& wave : targetTable().waves())
        work.waves.push_back(wave.awaited());
    work.succeeded = own.devices().succeeded();
    if (const fleet::Device* first =
            targetTable().size() > 0 ? m_state->access.fleet.find(targetTable()[0].eid) : nullptr)
        work.reportInterval = first->setup->reportInterval;

    Instant from = now.wall;
    if (own.phase() == api::Rollout::SOAKING) {
        const std::uint32_t unheard =
            own.awaited_in_soak() > 0 ? own.awaited_in_soak() : targetTable().waves()[own.wave()][Stage::Succeeded];
        from = std::max(from, fromUnixMillis(own.phase_end_ms())) + timeToHear(unheard, work);
    }
    *own.mutable_forecast() = forecast(work, own.plan(), m_state->timetable, from);
}

api::GetBlockMap::Reply Rollout::blockMap() const
{
    constexpr std::uint32_t maxRows = 300;
    constexpr std::uint32_t maxColumns = 256;
    api::GetBlockMap::Reply reply;
    reply.set_blocks(m_state->blocks());
    reply.set_devices(targetTable().size());
    const std::uint32_t rows = reply.blocks() == 0 ? 0 : std::min(targetTable().size(), maxRows);
    for (std::uint64_t row = 0; row < rows; ++row) {
        const Member& member = targetTable()[static_cast<std::uint32_t>(row * targetTable().size() / rows)];
        api::GetBlockMap::Row& out = *reply.add_rows();
        out.set_eid(member.eid.toStdString());
        out.set_stage(static_cast<api::RolloutDevice::Stage>(member.stage));
        out.set_held(static_cast<std::uint32_t>(std::lround(shareHeld(member) * reply.blocks())));
        out.set_cells(cellsOf(member, std::min(reply.blocks(), maxColumns)));
    }
    return reply;
}

std::vector<std::int32_t> Rollout::pansInTransfer() const
{
    std::vector<std::int32_t> pans;
    for (const auto& [pan, scheduler] : m_schedulers) {
        if (const PanWork work = scheduler.remainingWork(); work.unicast.devices + work.multicast.devices > 0)
            pans.push_back(pan);
    }
    return pans;
}

} // namespace meshdeck::firmware
