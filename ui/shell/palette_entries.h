#pragma once

#include "models/api/devices.pb.h"
#include "models/api/pans.pb.h"
#include "models/api/service.pb.h"
#include "ui/widgets/page.h"

#include <functional>

/// What the command palette can find.
namespace meshdeck::ui {

struct PaletteEntry {
    QString title;
    QString kind;     ///< Such as the page that an action is on.
    QString keywords; ///< They find it too, and are not shown.
    std::function<void()> open;
};
using PaletteEntries = std::vector<PaletteEntry>;

/// The pages, the window's actions, what the page in view can do now, and the dialogs of the other pages.
[[nodiscard]] PaletteEntries consoleEntries(QWidget& window, const QList<Page*>& pages, Navigator& navigator);
[[nodiscard]] PaletteEntries manualEntries(QWidget& window);
[[nodiscard]] PaletteEntries entriesOf(const api::DescribeSettings::Reply& reply, Navigator& navigator);
[[nodiscard]] PaletteEntries entriesOf(const api::ListPans::Reply& reply, Navigator& navigator);
[[nodiscard]] PaletteEntries entriesOf(const api::ListDevices::Reply& reply, Navigator& navigator);

/// The entries that have every word of a text.
struct PaletteMatches {
    PaletteEntries byTitle; ///< First come those that begin with the text.
    PaletteEntries byKeywords;
};
[[nodiscard]] PaletteMatches matching(const PaletteEntries& entries, const QString& text);

} // namespace meshdeck::ui
