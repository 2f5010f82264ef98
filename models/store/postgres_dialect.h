#pragma once

#include <QStringList>
#include <optional>
#include <string>

namespace meshdeck::store::postgres {

/// Numbers the `?` parameters, and renames `instr`.
std::string statementOf(std::string_view sql);
/// Renames the types `INTEGER` and `BLOB`, and leaves out `WITHOUT ROWID`.
std::string definitionsOf(const std::string& sql);

/// The table, if the statement is a `REPLACE INTO`.
std::optional<QString> replacedTableIn(std::string_view sql);
/// Such a statement as an insertion that overwrites these columns of a row with the same primary key.
std::string upsertOf(std::string_view sql, const QStringList& columns);

} // namespace meshdeck::store::postgres
