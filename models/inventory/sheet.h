#pragma once

#include "models/base/result.h"

#include <QByteArray>

#include <functional>
#include <vector>

/// Inventory files, as spreadsheets save them.
namespace meshdeck::inventory {

constexpr qsizetype maxFileSize = 512 << 20;
constexpr std::size_t maxColumns = 256;

/// A text file, decoded.
struct Sheet {
    QByteArray utf8;
    QString encoding;
    char separator = 0; ///< As a first line `sep=;` declares it, if there is one.
    std::size_t firstRow = 1;

    /// Without a named encoding: UTF-8, UTF-16 or UTF-32 by its mark or its zero bytes, and otherwise Windows-1252 if
    /// that is plausible.
    static Result<Sheet> decode(const QByteArray& file) { return decodeAs(file, {}); }
    static Result<Sheet> decodeAs(const QByteArray& file, const QByteArray& named);
};

struct SheetRow {
    std::size_t number = 0;     ///< As a spreadsheet counts, from 1.
    std::vector<QString> cells; ///< Trimmed, and without empty ones at the end.
    double progress = 0;
};

/// Gives each row that is not empty, until `take` returns false.
Result<> readRows(const Sheet& sheet, char separator, const std::function<bool(const SheetRow&)>& take);

} // namespace meshdeck::inventory
