#pragma once

#include <QString>

#include <vector>

/// The pages under docs/, as they are built into the program.
namespace meshdeck::ui {

struct ManualEntry {
    QString section;
    QString title;
    QString file; ///< Such as `devices.md`.
};

/// In the order of docs/README.md.
[[nodiscard]] const std::vector<ManualEntry>& manualContents();
/// Empty if there is no such page.
[[nodiscard]] QString manualText(const QString& file);
/// The page about one of the console's pages, which is named as for `--page`.
[[nodiscard]] QString manualFileFor(const QString& page);
/// What follows the `#` in a link to this heading.
[[nodiscard]] QString anchorOf(const QString& heading);

} // namespace meshdeck::ui
