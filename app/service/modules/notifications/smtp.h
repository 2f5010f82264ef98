#pragma once

#include "app/service/modules/monitoring/alarm_settings.h"
#include "models/api/notifications.pb.h"

#include <atomic>

namespace meshdeck::service {

/// Blocks for up to a minute, or until `isStopping`. The error is `Invalid` if the server has refused the message for
/// good.
[[nodiscard]] Result<> sendEmail(const AlarmConfig& config, const api::Email& email,
                                 const std::atomic<bool>& isStopping);

} // namespace meshdeck::service
