#pragma once

#include "models/inventory/sheet.h"

#include <QStringList>

namespace meshdeck::inventory {

/// What a column holds.
enum class ColumnRole {
    Property,
    Ignored,
    Eid,
    Name,
    DeviceType,
    Function,
    Lat,
    Lng,
    Labels,
    Group,
    Retired,
    Position
};

/// As in an export's header and in `--map`, by role.
const QStringList& roleNames();
/// From a column's title, in any letter case.
ColumnRole roleOf(const QString& title);

/// Where a sheet's table is, and what its columns mean.
struct Layout {
    struct Column {
        QString title;
        ColumnRole role = ColumnRole::Property;
        bool isGuessed = false; ///< Its role is from its values, or from a title that only hints at it.
    };

    char separator = ',';
    std::size_t headerRow = 0; ///< 0 if there is none.
    std::vector<Column> columns;
    std::vector<SheetRow> sample; ///< The first rows after the header.

    /// Finds the separator and the header, below any title rows.
    static Result<Layout> detect(const Sheet& sheet);
    [[nodiscard]] Result<> check() const;
    /// Sentences on the roles that were guessed, and on columns that look like a position and are not used as one.
    [[nodiscard]] QStringList notes() const;
    /// After the operator has given a role: a column that was guessed to have it becomes a property again.
    void dropOverruledGuesses();
};

} // namespace meshdeck::inventory
