#pragma once

#include <QString>

namespace meshdeck::api::topic {

/// Incidents are announced with `events`, since they change together with their alarms.
constexpr QLatin1StringView silences("silences");
constexpr QLatin1StringView notifications("notifications");

} // namespace meshdeck::api::topic
