#pragma once

#include "models/api/client.h"

class QWidget;

namespace meshdeck::ui {

/// Lists the silences, and adds and ends them.
void openSilenceList(api::Client& client, QWidget* parent);
/// Offers a silence for the devices of this filter.
void openSilenceDialog(api::Client& client, const QString& filter, QWidget* parent);
/// The same for these devices. If a filter cannot name so many, it asks for one that describes them.
void openSilenceDialog(api::Client& client, const std::vector<std::uint64_t>& eids, QWidget* parent);

} // namespace meshdeck::ui
