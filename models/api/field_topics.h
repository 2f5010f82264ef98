#pragma once

#include <QLatin1StringView>

namespace meshdeck::api::topic {

constexpr QLatin1StringView fields("fields");
constexpr QLatin1StringView schemas("schemas");
constexpr QLatin1StringView dashboards("dashboards");
constexpr QLatin1StringView plans("plans");

} // namespace meshdeck::api::topic
