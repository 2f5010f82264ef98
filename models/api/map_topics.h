#pragma once

#include <QString>

namespace meshdeck::api::topic {

constexpr QLatin1StringView areas("areas");

} // namespace meshdeck::api::topic
