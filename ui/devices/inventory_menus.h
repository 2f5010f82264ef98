#pragma once

#include "models/api/client.h"
#include "models/api/inventory.pb.h"
#include "ui/widgets/page.h"

class QMenu;

namespace meshdeck::ui {

/// The saved views, and the ways to add and remove one.
QMenu* makeViewsMenu(api::Client& client, Navigator& navigator, const std::function<QString()>& currentFilter,
                     QWidget* parent);

/// `done` gets the number of devices, unless `context` is gone.
void exportDevices(api::Client& client, const api::Selection& devices, const QString& path, QObject* context,
                   const std::function<void(const Result<std::uint32_t>&)>& done);

} // namespace meshdeck::ui
