#pragma once

#include "models/api/dashboards.pb.h"
#include "models/api/fields.pb.h"

#include <QString>
#include <optional>

namespace meshdeck::views {

/// Those that come with Meshdeck have their names in the reader's language.
[[nodiscard]] QString dashboardTitle(const std::string& name);
/// Its own, or else what it shows in words.
[[nodiscard]] QString panelTitle(const api::Panel& panel, const api::ListFields::Reply& fields);
[[nodiscard]] QString figureName(api::Panel::Figure figure);
/// Empty if no device has a value.
[[nodiscard]] std::optional<double> figureOf(api::Panel::Figure figure, const api::SummarizeField::Reply& summary);

/// Without its time.
[[nodiscard]] api::GetHistory historyRequestOf(const api::Panel& panel);
[[nodiscard]] api::Panel panelOf(const api::GetHistory& request);

} // namespace meshdeck::views
