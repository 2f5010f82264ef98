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

/// Puts them on the clipboard, one in each line.
void copyEids(const std::vector<std::uint64_t>& eids);
/// `done` is only called if the operator agrees.
void askToRemove(api::Client& client, const std::vector<std::uint64_t>& eids, QWidget* parent,
                 const std::function<void(const Result<>&)>& done);

} // namespace meshdeck::ui
