#pragma once

#include <cstddef>

namespace meshdeck::fleet {

/// Everyone who hears of a device's payload, in the order in which they do. By then the device has been updated from
/// it.
enum class ReportListener : std::size_t {
    LateAnswers,   ///< `CsmpClient` matches it with a request that was to be answered by a post.
    Configuration, ///< `ConfigReconciler` notes which settings the device holds.
    Jobs,          ///< `jobs::Dispatcher` takes it as the answer to a push by multicast.
    History,       ///< `monitoring::Recorder` makes a sample of it, and notices a reboot.
    Outages,       ///< `monitoring::Outages` notes that the PAN is alive.
    Thresholds,    ///< `monitoring::Thresholds` tests the alarm rules.
    Anomalies,     ///< `monitoring::Anomalies` looks for what cannot be right.
    Events,        ///< `monitoring::FleetMonitor` logs a registration, a return or a new parent.
    Compression,   ///< `SchcEndpoint` forgets the tunnel of a device that has stopped using it.
    Rollouts,      ///< `firmware::RolloutEngine` learns what the device runs and holds.
    Mqtt,          ///< `MqttModule` publishes the device's fields.
};

constexpr std::size_t listenerCount = static_cast<std::size_t>(ReportListener::Mqtt) + 1;

} // namespace meshdeck::fleet
