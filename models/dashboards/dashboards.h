#pragma once

#include "models/api/dashboards.pb.h"
#include "models/base/result.h"

namespace meshdeck::dashboards {

/// Those that come with Meshdeck. Their panels have no titles, so each console words them in its own language.
[[nodiscard]] std::vector<api::Dashboard> builtInDashboards();

/// What can be told without the fleet. A panel whose field or filter fails says so where it is shown.
[[nodiscard]] Result<> checkDashboard(const api::Dashboard& dashboard);

/// As a JSON file, which another installation can import.
[[nodiscard]] QByteArray toFile(api::Dashboard dashboard);
[[nodiscard]] Result<api::Dashboard> fromFile(const QByteArray& content);
constexpr qint64 maxFileSize = 1 << 20;

} // namespace meshdeck::dashboards
