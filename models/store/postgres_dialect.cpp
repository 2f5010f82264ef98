#include "models/store/postgres_dialect.h"

namespace meshdeck::store::postgres {
namespace {

constexpr std::string_view replaceInto = "REPLACE INTO ";

} // namespace

std::string statementOf(std::string_view sql)
{
    std::string numbered;
    for (std::size_t at = 0, last = 0; at < sql.size(); ++at) {
        numbered += sql[at] == '?' ? '$' : sql[at];
        if (sql[at] == '?' && (at + 1 == sql.size() || sql[at + 1] < '0' || sql[at + 1] > '9'))
            numbered += std::to_string(++last);
    }
    return QString::fromStdString(numbered).replace("instr(", "strpos(").toStdString();
}

std::string definitionsOf(const std::string& sql)
{
    return QString::fromStdString(sql)
        .replace("INTEGER", "BIGINT")
        .replace("BLOB", "BYTEA")
        .remove(" WITHOUT ROWID")
        .replace("WHERE is_open;", "WHERE is_open = 1;") // In a released migration.
        .toStdString();
}

std::optional<QString> replacedTableIn(std::string_view sql)
{
    if (!sql.starts_with(replaceInto))
        return std::nullopt;
    return QString::fromStdString(std::string(sql)).section(' ', 2, 2);
}

std::string upsertOf(std::string_view sql, const QStringList& columns)
{
    QStringList assignments;
    for (const QString& column : columns)
        assignments << QString("%1 = excluded.%1").arg(column);
    return "INSERT INTO " + std::string(sql.substr(replaceInto.size())) +
           QString(" ON CONFLICT ON CONSTRAINT %1_pkey DO UPDATE SET %2")
               .arg(replacedTableIn(sql).value_or(QString()), assignments.join(", "))
               .toStdString();
}

} // namespace meshdeck::store::postgres
