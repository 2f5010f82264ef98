#pragma once

#include "app/service/modules/mqtt/broker_session.h"
#include "models/api/stream.pb.h"
#include "models/store/database.h"

/// What goes to which of the broker's topics.
namespace meshdeck::service {

/// The entry itself, and the retained state of its incident or rollout.
void addMessagesOf(const api::StreamEntry& entry, std::vector<MqttMessage>& messages);
[[nodiscard]] MqttMessage messageOfReport(const api::Device& device);
/// For a broker that may have lost its retained messages.
[[nodiscard]] Result<std::vector<MqttMessage>> loadRetainedState(store::Database& database);

} // namespace meshdeck::service
