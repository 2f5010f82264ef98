#pragma once

#include "models/api/client.h"
#include "models/api/observations.pb.h"

class QWidget;

namespace meshdeck::ui {

/// With a device, it offers the resources that the device lists. `then` gets the observation's number.
void openObserveDialog(api::Client& client, const QString& eid, const QString& uri, QWidget* parent,
                       std::function<void(std::uint64_t)> then);

} // namespace meshdeck::ui
