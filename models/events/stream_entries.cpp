#include "models/events/stream_entries.h"

namespace meshdeck::events {
namespace {

api::StreamEntry streamEntryAt(std::uint64_t id, Now now)
{
    api::StreamEntry entry;
    entry.set_id(id);
    entry.set_time_ms(unixMillis(now.wall));
    return entry;
}

} // namespace

api::StreamEntry entryForEvent(std::uint64_t id, EventLog& log, Now now)
{
    api::StreamEntry entry = streamEntryAt(log.takeNumber(), now);
    entry.mutable_event()->set_id(id);
    return entry;
}

api::StreamEntry entryForIncident(std::uint64_t id, EventLog& log, Now now)
{
    api::StreamEntry entry = streamEntryAt(log.takeNumber(), now);
    entry.mutable_incident()->set_id(id);
    return entry;
}

std::vector<api::StreamEntry> EventEntries::of(const std::vector<api::Event>& changes, EventLog& log, Now now)
{
    std::vector<api::StreamEntry> entries;
    std::set<std::uint64_t> changedLater;
    for (const api::Event& event : changes) {
        if (event.id() <= m_lastEvent) {
            changedLater.insert(event.id());
            continue;
        }
        m_lastEvent = event.id();
        *entries.emplace_back(streamEntryAt(event.id(), now)).mutable_event() = event;
    }
    entries.reserve(entries.size() + changedLater.size());
    for (const std::uint64_t id : changedLater)
        entries.push_back(entryForEvent(id, log, now));
    return entries;
}

std::optional<api::StreamEntry> RolloutEntries::of(const api::Rollout& rollout, EventLog& log, Now now)
{
    const Progress progress{rollout.state(), rollout.phase(), rollout.wave()};
    if (const auto told = m_told.find(rollout.id()); told != m_told.end() && told->second == progress)
        return std::nullopt;
    m_told[rollout.id()] = progress;
    api::StreamEntry entry = streamEntryAt(log.takeNumber(), now);
    *entry.mutable_rollout() = rollout;
    return entry;
}

} // namespace meshdeck::events
