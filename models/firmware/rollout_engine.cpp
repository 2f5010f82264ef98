#include "models/firmware/rollout_engine.h"

namespace meshdeck::firmware {

RolloutEngine::RolloutEngine(const fleet::DeviceAccess& access, fleet::MulticastOf multicastOf, StoredRollouts stored,
                             Now now)
    : m_access(access), m_safety(access.fleet, std::move(multicastOf)), m_lastId(stored.lastId)
{
    for (const api::Rollout& record : stored.ended) {
        if (record.devices().succeeded() < record.devices().total())
            m_safety.noteBlockSize(record.image(), record.plan().block_size());
    }
    for (RolloutData& data : stored.open)
        claim(adopt(std::move(data), true, now));
    access.fleet.listen(fleet::ReportListener::Rollouts,
                        [this](const fleet::Device& device, const fleet::Heard& heard) { hear(device, heard); });
}

Rollout& RolloutEngine::adopt(RolloutData data, bool isStored, Now now)
{
    const std::uint32_t id = data.record.id();
    Entry& entry = m_rollouts[id];
    entry.rollout = std::make_unique<Rollout>(
        m_access, m_safety, std::move(data), isStored, [this, id](std::int32_t pan) { m_woken.emplace(id, pan); }, now);
    return *entry.rollout;
}

void RolloutEngine::claim(const Rollout& rollout)
{
    // A rollout that is ending, or was reopened to retry some, has no hold on those that are done.
    const bool holdsAll = rollout.record().state() != api::Rollout::ABORTING;
    for (std::uint32_t index = 0; index < rollout.targetTable().size(); ++index) {
        const Member& member = rollout.targetTable()[index];
        const MemberRef seat{rollout.record().id(), index};
        if (!member.isDone())
            m_seats[member.eid] = seat;
        else if (const fleet::Device* device = m_access.fleet.find(member.eid);
                 holdsAll && device &&
                 (member.stage != Stage::Succeeded || runsImage(*device, rollout.record().image())))
            m_seats.try_emplace(member.eid, seat);
    }
}

void RolloutEngine::release(const Rollout& rollout, bool onlyDone)
{
    for (std::uint32_t index = 0; index < rollout.targetTable().size(); ++index) {
        const Member& member = rollout.targetTable()[index];
        if (const auto seat = m_seats.find(member.eid);
            seat != m_seats.end() && seat->second.rollout == rollout.record().id() && (!onlyDone || member.isDone()))
            m_seats.erase(seat);
    }
}

const Rollout* RolloutEngine::find(std::uint32_t id) const
{
    const auto found = m_rollouts.find(id);
    return found == m_rollouts.end() ? nullptr : found->second.rollout.get();
}

RolloutByDevice RolloutEngine::claims() const
{
    RolloutByDevice claims(m_seats.size());
    for (const auto& [eid, seat] : m_seats)
        claims.emplace(eid, seat.rollout);
    return claims;
}

api::ListSharedPans::Reply RolloutEngine::sharedPans() const
{
    std::map<std::int32_t, std::vector<std::uint32_t>> byPan;
    std::map<std::pair<std::uint32_t, std::uint32_t>, api::ListSharedPans::Pair> pairs;
    for (const auto& [id, entry] : m_rollouts) {
        if (m_rollouts.size() == 1 || entry.rollout->record().has_transfer_end_ms())
            continue;
        for (const std::int32_t number : entry.rollout->pansInTransfer()) {
            const fleet::Pan* pan = m_access.fleet.pans().find(number);
            for (const std::uint32_t earlier : byPan[number]) {
                api::ListSharedPans::Pair& pair = pairs[{earlier, id}];
                pair.set_first(earlier);
                pair.set_second(id);
                pair.set_pans(pair.pans() + 1);
                if (pan && pair.example().empty())
                    pair.set_example(pan->title().toStdString());
            }
            byPan[number].push_back(id);
        }
    }
    api::ListSharedPans::Reply reply;
    for (const auto& [ids, pair] : pairs)
        *reply.add_pairs() = pair;
    return reply;
}

std::optional<std::uint32_t> RolloutEngine::userOf(const std::string& imageHash) const
{
    for (const auto& [id, entry] : m_rollouts) {
        if (entry.rollout->record().image().hash() == imageHash)
            return id;
    }
    return std::nullopt;
}

Result<api::Rollout> RolloutEngine::start(RolloutData data, Now now)
{
    if (m_rollouts.size() >= maxRollouts)
        return fail(ErrorCode::Limit,
                    Text::tr("%1 rollouts are running, which is the most. End one first.").arg(maxRollouts));
    const auto taken = std::erase_if(data.members, [this](const auto& member) { return m_seats.contains(member.eid); });
    if (data.members.empty() && taken > 0)
        return fail(ErrorCode::Conflict, Text::tr("There is nothing to do: the targets are in another rollout."));

    data.record.set_id(++m_lastId);
    data.record.set_started_ms(unixMillis(now.wall));
    data.record.mutable_plan()->clear_eids();
    Rollout& rollout = adopt(std::move(data), false, now);
    claim(rollout);
    rollout.review(now);
    rollout.report(now, true);
    return rollout.record();
}

Result<api::Rollout> RolloutEngine::control(const api::ControlRollout& request, std::optional<RolloutData> ended,
                                            Now now)
{
    if (!m_rollouts.contains(request.id())) {
        if (!ended || !hasEnded(ended->record))
            return fail(ErrorCode::Conflict, Text::tr("Rollout %1 has just ended.").arg(request.id()));
        adopt(std::move(*ended), true, now);
    }
    Entry& entry = m_rollouts[request.id()];
    Rollout& rollout = *entry.rollout;
    const auto isFree = [&](Eui64 eid) { return !m_seats.contains(eid) || m_seats[eid].rollout == request.id(); };
    rollout.review(now);
    if (const auto done = rollout.control(request, isFree, now); !done)
        return fail(done);
    if (request.action() == api::ControlRollout::RETRY)
        claim(rollout);
    if (request.action() == api::ControlRollout::ABORT)
        release(rollout, true);
    rollout.review(now);
    rollout.report(now, true);
    entry.nextReport = entry.nextFullReport = {};
    return rollout.record();
}

void RolloutEngine::hear(const fleet::Device& device, const fleet::Heard& heard)
{
    if (const auto seat = m_seats.find(device.eid); seat != m_seats.end()) {
        m_rollouts[seat->second.rollout].rollout->hear(seat->second.index, heard);
        return;
    }
    for (auto& [id, entry] : m_rollouts) {
        if (const auto index = entry.rollout->takeIn(device, heard.now)) {
            m_seats[device.eid] = {id, *index};
            return;
        }
    }
}

RolloutEngine::Micros RolloutEngine::slotLength(Rollout& rollout, std::int32_t pan) const
{
    // At the found pace the airtime sets the turns. The slots only keep a scheduler with nothing to send from spinning.
    const fleet::Sender sender = rollout.scheduler(pan).sender();
    const double rate = sender.pacing == fleet::Pacing::FoundPace ? 4 * m_access.airtime.limitOf(pan, sender)
                                                                  : rollout.record().plan().rate();
    return Micros(std::llround(1e6 / rate));
}

void RolloutEngine::planTurns(Now now)
{
    for (const SchedulerId& id : std::exchange(m_woken, {})) {
        const auto entry = m_rollouts.find(id.first);
        if (const auto old = m_turns.find(id); old != m_turns.end()) {
            if (old->second.hasSlot)
                continue;
            m_queue.erase({old->second.time, id});
            m_turns.erase(old);
        }
        const Deadline due =
            entry == m_rollouts.end() ? Deadline() : entry->second.rollout->scheduler(id.second).deadline();
        if (!due)
            continue;
        Turn turn{*due};
        if (*due <= now.running) {
            // The clock ticks in milliseconds, so a fast lane may catch up on a few.
            Micros& freeAt = m_laneFreeAt[id.second];
            turn = {std::max<Micros>(freeAt, now.running - 2ms), true};
            freeAt = turn.time + slotLength(*entry->second.rollout, id.second);
        }
        m_turns[id] = turn;
        m_queue.emplace(turn.time, id);
    }
}

void RolloutEngine::takeTurns(Now now)
{
    planTurns(now);
    for (int budget = 500; budget > 0 && !m_queue.empty() && m_queue.begin()->first <= now.running; --budget) {
        const SchedulerId id = m_queue.extract(m_queue.begin()).value().second;
        const auto entry = m_rollouts.find(id.first);
        if (m_turns.extract(id).mapped().hasSlot && entry != m_rollouts.end()) {
            PanScheduler& scheduler = entry->second.rollout->scheduler(id.second);
            if (const Deadline turn = m_access.client.waitForTurn(id.second, scheduler.sender(), now)) {
                m_turns[id] = {*turn, true};
                m_queue.emplace(*turn, id);
                continue;
            }
            scheduler.act(now);
        }
        m_woken.insert(id);
        planTurns(now);
    }
}

void RolloutEngine::noteChanges(Entry& entry, Now now)
{
    Rollout& rollout = *entry.rollout;
    const bool ended = hasEnded(rollout.record());
    if (!ended && !rollout.targetTable().hasUnstored() && now.running < entry.nextReport)
        return;
    // A full report looks at every member, so it gets rarer as they grow in number, or while nothing is sent.
    const bool inFull = ended || now.running >= entry.nextFullReport;
    rollout.report(now, inFull);
    entry.nextReport = now.running + 1s;
    if (inFull) {
        const auto phase = rollout.record().phase();
        const bool isBusy = phase == api::Rollout::TRANSFERRING || rollout.record().devices().activating() > 0;
        entry.nextFullReport = now.running + (isBusy ? 1s : 10s) + Duration(rollout.targetTable().size() / 20);
    }
    std::string record = rollout.record().SerializeAsString();
    if (record != entry.stored || rollout.targetTable().hasUnstored()) {
        entry.stored = std::move(record);
        m_changes.push_back({rollout.record(), rollout.targetTable().takeUnstored()});
    }
}

Deadline RolloutEngine::advance(Now now, Sending sending)
{
    const bool maySend = sending != Sending::Nothing;
    // Before anything is sent, so that a failure just heard of stops the next load.
    for (auto& [id, entry] : m_rollouts) {
        entry.rollout->sendOnlyCancels(sending == Sending::OnlyCancels);
        entry.rollout->review(now);
    }
    if (maySend)
        takeTurns(now);

    Deadline next;
    for (auto entry = m_rollouts.begin(); entry != m_rollouts.end();) {
        const Rollout& rollout = *entry->second.rollout;
        noteChanges(entry->second, now);
        if (hasEnded(rollout.record())) {
            release(rollout, false);
            entry = m_rollouts.erase(entry);
        } else {
            next = earliest(next, entry++->second.nextReport);
        }
    }
    return m_queue.empty() || !maySend ? next : earliest(next, std::chrono::ceil<Duration>(m_queue.begin()->first));
}

} // namespace meshdeck::firmware
