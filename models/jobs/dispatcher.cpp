#include "models/jobs/dispatcher.h"

#include "models/base/text.h"

namespace meshdeck::jobs {

namespace {

constexpr std::size_t maxUnderWay = 5000;

QString noSuchJob(std::uint32_t id)
{
    return Text::tr("There is no job %1. Only the last %2 are kept.").arg(id).arg(Dispatcher::maxJobs);
}

api::JobResult cancelledResult()
{
    api::JobResult result;
    result.set_outcome(api::JobResult::CANCELLED);
    return result;
}

} // namespace

Dispatcher::Dispatcher(const JobAccess& access, fleet::MulticastOf multicastOf)
    : m_access(access), m_multicastOf(std::move(multicastOf))
{
    // A device takes TLVs in order and stops at one that it refuses, so the answer to the last confirms them all.
    access.fleet.listen(fleet::ReportListener::Jobs, [this](const fleet::Device& device, const fleet::Heard& heard) {
        if (heard.kind == fleet::MessageKind::Report || heard.kind == fleet::MessageKind::Heartbeat)
            wake(device.eid);
        if (heard.kind == fleet::MessageKind::Registration || !heard.decoded.subscription)
            return;
        if (const auto pushed = m_pushed.extract(device.eid); pushed && pushed.mapped() != 0)
            m_access.fleet.edit(device.eid).setup.set(&fleet::Setup::heldExtras, pushed.mapped());
    });
}

Dispatcher::QueueId Dispatcher::queueOf(const Job& job, Eui64 eid) const
{
    const fleet::Device* device = m_access.fleet.find(eid);
    return {device ? device->panNumber() : fleet::unknownPan, job.sender};
}

bool Dispatcher::makeRoom(std::size_t devices)
{
    for (const auto& [id, job] : m_jobs)
        devices += job.targets.size();
    const auto isFull = [&] { return m_jobs.size() >= maxJobs || devices > maxResults; };
    for (auto job = m_jobs.begin(); job != m_jobs.end() && isFull();) {
        if (!job->second.record.done()) {
            ++job;
            continue;
        }
        devices -= job->second.targets.size();
        m_forgotten.push_back(job->first);
        m_unstored.erase(job->first);
        job = m_jobs.erase(job);
    }
    return !isFull();
}

Dispatcher::Job& Dispatcher::adopt(const api::Job& record, CheckedCommand checked, const std::vector<Eui64>& eids)
{
    Job& job = m_jobs[record.id()];
    job.record = record;
    job.checked = std::make_shared<const CheckedCommand>(std::move(checked));
    const fleet::Purpose purpose =
        record.command().kind() == api::Command::PUSH ? fleet::Purpose::Configuration : fleet::Purpose::Command;
    if (eids.size() == 1)
        job.sender = {purpose, fleet::Pacing::Urgent};
    else if (record.command().finds_pace())
        job.sender = {purpose, fleet::Pacing::FoundPace, record.id()};
    else
        job.sender = {fleet::Purpose::Command, fleet::Pacing::OwnRate};
    for (const Eui64 eid : eids)
        job.targets.push_back({eid});
    return job;
}

Result<api::Job> Dispatcher::start(const api::Command& command, const std::vector<Eui64>& eids, Now now)
{
    auto checked = CheckedCommand::of(command);
    if (!checked)
        return fail(checked);
    if (const Result<> possible = checkKeysFor(command.kind(), m_access.signers); !possible)
        return fail(possible);
    if (eids.empty())
        return fail(ErrorCode::Conflict, Text::tr("There is nothing to do: no device matches."));
    if (eids.size() > maxDevicesInJob)
        return fail(ErrorCode::Limit,
                    Text::tr("A command goes to at most %1 devices at a time.").arg(formatCount(maxDevicesInJob)));
    if (!makeRoom(eids.size()))
        return fail(ErrorCode::Limit, Text::tr("Too many commands are under way. Wait for one, or cancel it."));

    const std::uint32_t id = ++m_lastId;
    api::Job record;
    record.set_id(id);
    *record.mutable_command() = checked->command;
    record.set_total(static_cast<std::uint32_t>(eids.size()));
    record.set_started_ms(unixMillis(now.wall));
    record.set_active_ms(record.started_ms());
    const Job& job = adopt(record, std::move(*checked), eids);
    m_unstored[id].eids = eids;

    const auto answerBy = command.kind() == api::Command::PUSH && command.multicast() ? pushByMulticast(job, now)
                                                                                      : std::map<Eui64, Uptime>();
    for (std::uint32_t target = 0; const Eui64 eid : eids) {
        if (const auto time = answerBy.find(eid); time != answerBy.end())
            m_resting.emplace(time->second, std::pair(eid, Turn{id, target++}));
        else
            m_queues[queueOf(job, eid)].fresh[id].push_back({id, target++});
    }
    return job.record;
}

void Dispatcher::finish(std::uint32_t id, std::uint32_t target, const Result<api::JobResult>& result)
{
    api::Job& record = m_jobs.at(id).record;
    Target& own = m_jobs.at(id).targets[target];
    stopAwaiting(m_jobs.at(id), target);
    own.result = std::make_unique<api::JobResult>(result.value_or(api::JobResult()));
    if (!result)
        own.result->set_text(result.error().message.toStdString());
    if (own.result->outcome() == api::JobResult::WAITING)
        own.result->set_outcome(result ? api::JobResult::SUCCEEDED : api::JobResult::FAILED);
    if (own.result->outcome() == api::JobResult::SUCCEEDED)
        record.set_succeeded(record.succeeded() + 1);
    else if (own.result->outcome() == api::JobResult::FAILED)
        record.set_failed(record.failed() + 1);
    else
        record.set_cancelled(record.cancelled() + 1);
    record.set_done(record.succeeded() + record.failed() + record.cancelled() == record.total());
    m_underWay -= own.isBegun ? 1 : 0;
    m_pushed.erase(own.eid);
    m_unstored[id].results[target] = *own.result;
}

Result<api::Job> Dispatcher::cancel(std::uint32_t id)
{
    const auto job = m_jobs.find(id);
    if (job == m_jobs.end())
        return fail(ErrorCode::NotFound, noSuchJob(id));
    job->second.record.set_stopped(true);
    m_unstored.try_emplace(id);
    for (std::uint32_t target = 0; target < job->second.targets.size(); ++target) {
        const Target& own = job->second.targets[target];
        if (own.result)
            continue;
        if (own.isBegun)
            m_access.client.stopRetrying(own.eid);
        else
            finish(id, target, cancelledResult());
    }
    return job->second.record;
}

void Dispatcher::beginWith(Job& job, const Turn& turn, Now now)
{
    Target& target = job.targets[turn.target];
    target.isBegun = true;
    ++m_underWay;
    job.record.set_active_ms(unixMillis(now.wall));
    if (job.checked->acts())
        m_unstored[turn.job].results[turn.target].set_eid(target.eid.toStdString());

    const auto later = [this, turn, eid = target.eid](Duration pause, Step step) {
        m_deferred.emplace_back(pause, eid, Turn{turn.job, turn.target, std::move(step)});
    };
    const auto end = [this, &job, turn](const Result<api::JobResult>& result) {
        const bool wasSilent = !result && result.error().code == ErrorCode::Unavailable;
        const bool waits = job.record.command().wait_s() > 0 && !job.isExpired && !job.record.stopped();
        if (wasSilent && waits && !job.checked->acts())
            awaitDevice(job, turn.target);
        else
            finish(turn.job, turn.target, result);
    };
    begin({m_access, job.checked, target.eid, job.sender, later, end}, now);
}

void Dispatcher::takeTurn(PanQueue& queue, Now now)
{
    std::deque<Turn>& turns = queue.begun.empty() ? queue.fresh.rbegin()->second : queue.begun;
    const Turn turn = std::move(turns.front());
    turns.pop_front();
    std::erase_if(queue.fresh, [](const auto& entry) { return entry.second.empty(); });
    const auto job = m_jobs.find(turn.job);
    if (job == m_jobs.end() || job->second.targets[turn.target].result)
        return;

    const Target& target = job->second.targets[turn.target];
    const std::shared_ptr<const CheckedCommand>& checked = job->second.checked;
    const fleet::Device* device = m_access.fleet.find(target.eid);
    const bool isAway = device && !device->retired && (!device->wasHeard() || device->state == fleet::State::Down);
    if (job->second.record.stopped()) {
        finish(turn.job, turn.target, cancelledResult());
    } else if (turn.step) {
        turn.step(now);
    } else if (isAway && checked->command.wait_s() > 0) {
        awaitDevice(job->second, turn.target);
    } else if (!device || !device->wasHeard()) {
        finish(turn.job, turn.target,
               fail(device && device->retired ? Text::tr("It is retired.")
                                              : Text::tr("It has never registered, so its address is unknown.")));
    } else {
        beginWith(job->second, turn, now);
    }
    const bool hasSent = !target.result && !target.isAwaited;
    if (hasSent && job->second.sender.pacing != fleet::Pacing::FoundPace)
        queue.freeAt =
            std::max<Micros>(queue.freeAt, now.running - 2ms) + Micros(std::llround(1e6 / checked->command.rate()));
}

double Dispatcher::backlogOf(const PanQueue& queue) const
{
    double packets = 0;
    for (const auto& [id, turns] : queue.fresh) {
        if (const auto job = m_jobs.find(id); job != m_jobs.end() && !job->second.record.done())
            packets += job->second.checked->airtime() * static_cast<double>(turns.size());
    }
    return packets;
}

Deadline Dispatcher::advance(Now now)
{
    for (auto& [pause, eid, turn] : std::exchange(m_deferred, {}))
        m_resting.emplace(now.running + pause, std::pair(eid, std::move(turn)));
    for (; !m_resting.empty() && m_resting.begin()->first <= now.running; m_resting.erase(m_resting.begin())) {
        auto& [eid, turn] = m_resting.begin()->second;
        if (const auto job = m_jobs.find(turn.job); job != m_jobs.end())
            m_queues[queueOf(job->second, eid)].begun.push_back(std::move(turn));
    }

    if (m_isHeld)
        return m_queues.empty() && m_resting.empty() ? Deadline() : now.running + 200ms;

    Deadline next = earliest(expire(now), m_resting.empty() ? Deadline() : m_resting.begin()->first);
    const auto hasTurn = [this](const PanQueue& queue) {
        return !queue.begun.empty() || (!queue.fresh.empty() && m_underWay < maxUnderWay);
    };
    for (auto& [id, queue] : m_queues) {
        const bool isDue = queue.freeAt <= now.running;
        for (int turns = 0; turns < 200 && hasTurn(queue) && queue.freeAt <= now.running; ++turns) {
            if (const Deadline turn = m_access.client.waitForTurn(id.first, id.second, now))
                queue.freeAt = *turn;
            else
                takeTurn(queue, now);
        }
        if (isDue)
            m_access.airtime.noteBacklog(id.first, id.second, backlogOf(queue), now.running);
        if (hasTurn(queue))
            next = earliest(next, std::chrono::ceil<Duration>(queue.freeAt));
    }
    std::erase_if(m_queues, [now](const auto& entry) {
        return entry.second.begun.empty() && entry.second.fresh.empty() && entry.second.freeAt <= now.running;
    });
    // Timeouts are noticed after this in the same turn, so their consequences need another.
    return m_underWay > 0 ? earliest(next, now.running + 50ms) : next;
}

Result<api::GetJob::Reply> Dispatcher::get(const api::GetJob& request) const
{
    const auto job = m_jobs.find(request.id());
    if (job == m_jobs.end())
        return fail(ErrorCode::NotFound, noSuchJob(request.id()));
    api::GetJob::Reply reply;
    *reply.mutable_job() = job->second.record;
    std::uint32_t skipped = 0;
    for (const Target& target : job->second.targets) {
        if (std::cmp_greater_equal(reply.results_size(), std::min(request.limit(), 5000U)))
            break;
        if ((request.failed_only() && (!target.result || target.result->outcome() != api::JobResult::FAILED)) ||
            skipped++ < request.offset())
            continue;
        api::JobResult& result = *reply.add_results();
        result = target.result ? *target.result : api::JobResult();
        result.set_eid(target.eid.toStdString());
        if (target.isAwaited)
            result.set_text(Text::tr("It is sent when the device next reports.").toStdString());
        if (const fleet::Device* device = m_access.fleet.find(target.eid))
            result.set_name(device->name().toStdString());
    }
    return reply;
}

api::ListJobs::Reply Dispatcher::list() const
{
    api::ListJobs::Reply reply;
    for (auto job = m_jobs.rbegin(); job != m_jobs.rend(); ++job) // NOLINT(modernize-loop-convert)
        *reply.add_jobs() = job->second.record;
    return reply;
}

} // namespace meshdeck::jobs
