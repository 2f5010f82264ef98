#pragma once

#include "models/api/client.h"

#include <QWidget>

namespace meshdeck::ui {

/// Starts probes to the devices, or without any to a URI. `then` is given the first one's flow.
void openProbeDialog(api::Client& client, const std::vector<std::uint64_t>& eids, const QString& target,
                     QWidget* parent, std::function<void(std::uint64_t)> then);

} // namespace meshdeck::ui
