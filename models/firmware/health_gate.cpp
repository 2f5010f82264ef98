#include "models/firmware/health_gate.h"

#include <cmath>

namespace meshdeck::firmware {

using Role = HealthComparison::Role;

Result<std::pair<std::uint32_t, HealthComparison::Field>> findHealthField(const std::string& text,
                                                                          const fleet::AddedFields& added)
{
    const QString direction = toText(text).section(':', 1).trimmed().toLower();
    if (!QStringList{"", "high", "low"}.contains(direction))
        return fail(
            Text::tr("After a field of the health gate, write :low or :high for the way in which it is worse."));
    return added.require(toText(text).section(':', 0, 0).trimmed().section('.', -1))
        .map([&](const fleet::AddedField& field) {
            return std::pair(field.id,
                             HealthComparison::Field{field.name.toStdString(), field.isCounter, direction == "low"});
        });
}

/// Of a large rollout it watches the first members, which are updated first, and an even sample of the rest.
void HealthGate::chooseDevices()
{
    constexpr std::uint32_t allUpTo = 2000;
    constexpr std::uint32_t sampled = 18'000;
    constexpr int leastStratum = 20; // Smaller PANs are taken together.
    std::vector<HealthComparison::Field> fields;
    for (const std::string& text : m_state.plan().health_fields()) {
        if (const auto field = findHealthField(text, m_state.access.fleet.fields())) { // It may have been removed.
            m_fieldIds.push_back(field->first);
            fields.push_back(field->second);
        }
    }
    m_comparison = HealthComparison(fields);
    const std::uint32_t stride = m_state.targetTable.size() / sampled + 1;
    std::map<std::int32_t, int> sizes;
    for (std::uint32_t index = 0; index < m_state.targetTable.size(); index += index < allUpTo ? 1 : stride) {
        m_watched.push_back({index});
        ++sizes[m_state.targetTable[index].pan];
    }
    std::map<std::int32_t, std::size_t> strata;
    for (const Watched& watched : m_watched) {
        const std::int32_t pan = m_state.targetTable[watched.index].pan;
        m_comparison.add(sizes[pan] < leastStratum ? 0 : strata.try_emplace(pan, strata.size() + 1).first->second);
    }
    m_state.record.mutable_health();
}

/// A device takes no part while it restarts for its update, or while it is Down. The soak looks after those.
Role HealthGate::roleOf(const Watched& watched) const
{
    const Member& member = m_state.targetTable[watched.index];
    const fleet::Device* device = m_state.access.fleet.find(member.eid);
    if (!device || device->state == fleet::State::Down)
        return Role::None;
    if (member.stage == Stage::Succeeded)
        return Role::Updated;
    return member.stage <= Stage::Ready ? Role::Control : Role::None;
}

HealthComparison::Interval HealthGate::between(const LastReport& last, const LastReport& next,
                                               const fleet::DevicePayload& report)
{
    using Measure = api::Health::Measure;
    const std::chrono::duration<double> gap = next.time - last.time;
    HealthComparison::Interval interval;
    interval.levels[Measure::PATH_ETX - HealthComparison::countedMeasures] = report.link.pathEtx.valueOr(0);
    if (next.registeredAt != last.registeredAt) { // Unless its uptime shows that it has only joined again.
        interval.counts[Measure::REBOOTS] = report.uptime && Seconds(*report.uptime) > gap + 2s ? 0 : 1;
        return interval;
    }
    // The report after the one that follows a registration can take two intervals.
    if (!last.followedRegistration && next.interval == last.interval && next.interval > 0s)
        interval.counts[Measure::MISSED_REPORTS] =
            std::min(fleet::reportsMissedIn(next.time - last.time, next.interval), 3);
    interval.counts[Measure::PARENT_CHANGES] = last.parent != 0 && next.parent != last.parent ? 1 : 0;
    if (last.traffic && next.traffic && next.traffic->out > last.traffic->out && gap >= 1s) {
        interval.levels[Measure::TRAFFIC - HealthComparison::countedMeasures] =
            (next.traffic->out - last.traffic->out) / gap.count();
    }
    return interval;
}

void HealthGate::hear(std::uint32_t index, const fleet::Heard& heard)
{
    const auto watched = std::ranges::lower_bound(m_watched, index, {}, &Watched::index);
    const fleet::Device* device = m_state.access.fleet.find(m_state.targetTable[index].eid);
    if (watched == m_watched.end() || watched->index != index || !device)
        return;
    const auto number = static_cast<std::size_t>(watched - m_watched.begin());
    const Role role = roleOf(*watched);
    if (role != m_comparison.roleOf(number) || heard.stateBefore == fleet::State::Down) {
        watched->last.reset();
        m_comparison.setRole(number, Role::None, heard.now.running);
    }
    if (heard.kind != fleet::MessageKind::Report || !heard.isRegular)
        return;
    const LastReport next{heard.now.running,
                          device->registeredAt,
                          device->setup->reportInterval,
                          device->link.parent,
                          heard.decoded.trafficOf(device->link.meshInterface),
                          heard.stateBefore == fleet::State::Registering};
    if (watched->last) {
        HealthComparison::Interval interval = between(*watched->last, next, heard.decoded);
        for (const fleet::FieldReading& reading : heard.readings) {
            if (const auto field = std::ranges::find(m_fieldIds, reading.field); field != m_fieldIds.end())
                interval.fields[static_cast<std::size_t>(field - m_fieldIds.begin())] = reading.amount;
        }
        m_comparison.note(number, interval);
    }
    watched->last = next;
    m_longestInterval = std::max(m_longestInterval, next.interval);
    m_comparison.setRole(number, role, heard.now.running);
}

void HealthGate::judge(Now now)
{
    m_nextJudgement =
        now.running + std::clamp<Duration>(m_longestInterval / 8, 1s, 1min) + Duration(m_watched.size() / 4);
    for (std::size_t number = 0; number < m_watched.size(); ++number) {
        if (roleOf(m_watched[number]) != m_comparison.roleOf(number)) {
            m_watched[number].last.reset();
            m_comparison.setRole(number, Role::None, now.running);
        }
    }
    const api::Health health = m_comparison.judge(now.running);
    const api::Health& known = m_state.record.health();
    if (health.verdict() != api::Health::UNKNOWN || known.verdict() == api::Health::UNKNOWN ||
        health.updated() >= known.updated())
        *m_state.record.mutable_health() = health;
}

void HealthGate::review(Now now)
{
    if (now.running >= m_nextJudgement && m_state.targetTable.all()[Stage::Succeeded] > 0)
        judge(now);
}

bool HealthGate::letsWavePass(Now now)
{
    constexpr int mostIntervals = 8;
    judge(now);
    api::Rollout& record = m_state.record;
    const bool hasTime = record.has_soak_end_uptime() &&
                         now.running < Uptime(record.soak_end_uptime()) + mostIntervals * m_longestInterval;
    record.set_soak_prolonged(hasTime && !m_state.plan().ignore_health() &&
                              std::ranges::any_of(record.health().measures(), &api::Health::Measure::suspicious));
    return !record.soak_prolonged() && !reasonToHalt();
}

void HealthGate::acceptAll()
{
    while (const api::Health::Measure* worse = reasonToHalt()) {
        if (worse->field().empty())
            m_state.record.add_accepted_measures(worse->kind());
        else
            m_state.record.add_accepted_fields(worse->field());
    }
}

const api::Health::Measure* HealthGate::reasonToHalt() const
{
    if (m_state.plan().ignore_health() || !m_state.hasAnyToProtect())
        return nullptr;
    for (const api::Health::Measure& measure : m_state.record.health().measures()) {
        if (measure.verdict() == api::Health::WORSE &&
            std::ranges::count(m_state.record.accepted_measures(), measure.kind()) == 0 &&
            std::ranges::count(m_state.record.accepted_fields(), measure.field()) == 0)
            return &measure;
    }
    return nullptr;
}

} // namespace meshdeck::firmware
