#include "app/service/modules/mqtt/topics.h"

#include "models/http/json_writer.h"
#include "models/store/firmware_tables.h"
#include "models/store/incident_tables.h"

namespace meshdeck::service {
namespace {

std::string jsonTextOf(const google::protobuf::Message& message)
{
    std::string text;
    http::appendJson(text, message);
    return text;
}

/// An empty message deletes the retained one.
MqttMessage stateOf(const api::Incident& incident)
{
    return {"incidents/" + std::to_string(incident.id()), incident.has_end_ms() ? std::string() : jsonTextOf(incident),
            true};
}

MqttMessage stateOf(const api::Rollout& rollout)
{
    return {"rollouts/" + std::to_string(rollout.id()), rollout.has_ended_ms() ? std::string() : jsonTextOf(rollout),
            true};
}

} // namespace

void addMessagesOf(const api::StreamEntry& entry, std::vector<MqttMessage>& messages)
{
    messages.push_back({"events", jsonTextOf(entry)});
    if (entry.has_incident())
        messages.push_back(stateOf(entry.incident()));
    if (entry.has_rollout())
        messages.push_back(stateOf(entry.rollout()));
}

MqttMessage messageOfReport(const api::Device& device)
{
    return {"reports/" + device.eid(), jsonTextOf(device)};
}

Result<std::vector<MqttMessage>> loadRetainedState(store::Database& database)
{
    std::vector<MqttMessage> messages;
    const Span present{wallClock(), wallClock() + 1h};
    const Result<> read = store::forEachIncidentIn(
        database, present, [&](const api::Incident& incident) { messages.push_back(stateOf(incident)); });
    const auto listed = read.and_then([&] { return store::listIncidents(database, {}); });
    if (!listed)
        return fail(listed);
    for (const api::Incident& incident : listed->incidents()) {
        if (incident.incidents() > 0) // A storm, which the first query leaves out.
            messages.push_back(stateOf(incident));
    }
    const auto rollouts = store::loadRecords(database, 20);
    if (!rollouts)
        return fail(rollouts);
    for (const api::Rollout& rollout : *rollouts)
        messages.push_back(stateOf(rollout));
    return messages;
}

} // namespace meshdeck::service
