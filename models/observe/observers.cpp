#include "models/observe/observers.h"

#include "models/base/text.h"

namespace meshdeck::observe {

Result<std::uint64_t> Observers::start(api::Observation record, Now now)
{
    const api::ObservationPlan& plan = record.plan();
    const auto route = keyring::ServerRoute::of(plan, m_context.keyring);
    if (!route)
        return fail(route);
    const auto isClient = [](const auto& entry) { return entry.second.role() == api::Observation::CLIENT; };
    if (std::cmp_greater_equal(std::ranges::count_if(m_context.observationLog.all(), isClient), maxObservations))
        return fail(ErrorCode::Limit,
                    Text::tr("There can be at most %1 observations. Remove some.").arg(maxObservations));
    if (const api::Credential* group = m_context.keyring.find(plan.oscore_group());
        !plan.oscore_group().empty() && (!group || group->kind() != api::Credential::GROUP))
        return fail(ErrorCode::NotFound, Text::tr("There is no OSCORE group “%1”.").arg(toText(plan.oscore_group())));
    if (plan.group_data().size() > 4096 || plan.fetch_token().size() > 8)
        return fail(Text::tr("Group data has at most 4,096 bytes, and a token 8."));
    if (const auto data = Informative::decode(asBytes(plan.group_data())); !plan.group_data().empty() && !data)
        return fail(Text::tr("The group data cannot be used. %1").arg(data.error().message));

    if (record.name().empty())
        record.set_name(route->target.toString().toStdString());
    const bool isTemporary = plan.temporary();
    const std::uint64_t id = m_context.observationLog.add(std::move(record));
    if (isTemporary)
        m_leases[id] = {};
    touch(id, now);
    run(id, now);
    return id;
}

void Observers::run(std::uint64_t id, Now now)
{
    if (const auto route = keyring::ServerRoute::of(m_context.observationLog.at(id).plan(), m_context.keyring))
        m_running.try_emplace(id, std::make_unique<Observer>(m_context, id, *route));
    else
        m_context.observationLog.setProblem(id, route.error().message, now);
}

void Observers::halt(std::uint64_t id, Now now)
{
    if (auto node = m_running.extract(id)) {
        node.mapped()->leave(now);
        m_leaving.emplace(now.running + 5s, std::move(node.mapped()));
    }
}

bool Observers::control(std::uint64_t id, api::ControlObservations::Action action, Now now)
{
    using Control = api::ControlObservations;
    if (action == Control::REMOVE) {
        halt(id, now);
        m_leases.erase(id);
        m_context.observationLog.remove(id);
        return true;
    }
    if (action == Control::COUNT || m_context.observationLog.at(id).stopped() == (action == Control::CANCEL))
        return false;
    if (action == Control::CANCEL)
        halt(id, now);
    else
        run(id, now);
    api::Observation& record = m_context.observationLog.edit(id);
    record.set_stopped(action == Control::CANCEL);
    record.set_mode(api::Observation::WAITING);
    record.clear_problem();
    return true;
}

void Observers::touch(std::uint64_t id, Now now)
{
    if (const auto lease = m_leases.find(id); lease != m_leases.end())
        lease->second = now.running + 30s;
}

void Observers::followDevices(Now now)
{
    for (const auto& [id, record] : m_context.observationLog.all()) {
        const auto address =
            record.eid().empty() || !addressOf || !m_running.contains(id) ? std::nullopt : addressOf(record.eid());
        auto uri = address ? coap::Uri::parse(toText(record.plan().uri())) : fail(QString());
        if (!uri || !uri->moveTo(*address))
            continue;
        halt(id, now);
        m_context.observationLog.edit(id).mutable_plan()->set_uri(uri->toString().toStdString());
        run(id, now);
    }
}

void Observers::resumeStored(Now now)
{
    for (const auto& [id, record] : m_context.observationLog.all()) {
        if (record.role() == api::Observation::CLIENT && !record.stopped())
            run(id, now);
    }
}

Deadline Observers::advance(Now now)
{
    if (m_keysSeen != m_context.keyring.revision()) {
        m_keysSeen = m_context.keyring.revision();
        for (const auto& [id, observer] : m_running)
            observer->noteNewKeys(now);
    }
    if (now.running >= m_nextCheck) {
        m_nextCheck = now.running + 5s;
        m_leaving.erase(m_leaving.begin(), m_leaving.upper_bound(now.running));
        for (const auto& [id, until] : std::map(m_leases)) {
            if (until < now.running)
                control(id, api::ControlObservations::REMOVE, now);
        }
        followDevices(now);
    }
    Deadline next = m_running.empty() && m_leaving.empty() && m_leases.empty() ? Deadline() : m_nextCheck;
    for (const auto& [id, observer] : m_running)
        next = earliest(next, observer->advance(now));
    return next;
}

} // namespace meshdeck::observe
