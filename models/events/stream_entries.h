#pragma once

#include "models/api/stream.pb.h"
#include "models/events/event_log.h"

/// Makes the entries of the event stream. They must be stored in the turn in which they are made, together with the
/// log's changes, so that no reader sees a number before a lower one.
namespace meshdeck::events {

/// These two have only their subject's ID. The store adds the rest.
[[nodiscard]] api::StreamEntry entryForEvent(std::uint64_t id, EventLog& log, Now now);
[[nodiscard]] api::StreamEntry entryForIncident(std::uint64_t id, EventLog& log, Now now);

/// Makes entries of what `EventLog::takeChanges` gives.
class EventEntries {
public:
    explicit EventEntries(std::uint64_t lastId) : m_lastEvent(lastId) {}

    /// A new event keeps its ID. The later changes of each event follow as one entry.
    [[nodiscard]] std::vector<api::StreamEntry> of(const std::vector<api::Event>& changes, EventLog& log, Now now);

private:
    std::uint64_t m_lastEvent;
};

/// Makes an entry whenever a rollout's state, phase or wave changes.
class RolloutEntries {
public:
    [[nodiscard]] std::optional<api::StreamEntry> of(const api::Rollout& rollout, EventLog& log, Now now);

private:
    using Progress = std::tuple<api::Rollout::State, api::Rollout::Phase, std::uint32_t>;

    std::map<std::uint32_t, Progress> m_told; ///< By rollout.
};

} // namespace meshdeck::events
