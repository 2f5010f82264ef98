#pragma once

#include "models/base/result.h"

#include <QByteArray>

#include <QStringList>
#include <functional>
#include <vector>

/// Inventory files, as spreadsheets save them.
namespace meshdeck::inventory {

constexpr qsizetype maxFileSize = 512 << 20;
constexpr std::size_t maxColumns = 256;

/// A table as text with separators. Other kinds of file are turned into that.
struct Sheet {
    QByteArray utf8;
    QString encoding;
    char separator = 0; ///< As a first line `sep=;` declares it, if there is one.
    std::size_t firstRow = 1;

    enum class Source { Text, Workbook, GeoJson };
    Source source = Source::Text;
    /// These three are for a workbook.
    QString name;
    QStringList names;    ///< Of all its sheets.
    QStringList withEids; ///< If no sheet was asked for: the visible ones that hold EIDs. This is the first of them.

    /// Without a named encoding: UTF-8, UTF-16 or UTF-32 by its mark or its zero bytes, and otherwise Windows-1252 if
    /// that is plausible. A workbook's sheet is chosen by its name or its number.
    static Result<Sheet> decode(const QByteArray& file) { return decodeAs(file, {}); }
    static Result<Sheet> decodeAs(const QByteArray& file, const QByteArray& named, const QString& sheetName = {});
};

struct SheetRow {
    std::size_t number = 0;     ///< As a spreadsheet counts, from 1.
    std::vector<QString> cells; ///< Trimmed, and without empty ones at the end.
    double progress = 0;
};

/// Gives each row that is not empty, until `take` returns false.
Result<> readRows(const Sheet& sheet, char separator, const std::function<bool(const SheetRow&)>& take);

} // namespace meshdeck::inventory
