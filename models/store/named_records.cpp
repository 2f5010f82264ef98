#include "models/store/named_records.h"

namespace meshdeck::store {

Result<std::vector<std::string>> loadNamedRecords(Database& database, RecordKind kind)
{
    std::vector<std::string> records;
    return database
        .each("SELECT record FROM named_records WHERE kind = ?", {static_cast<int>(kind)},
              [&](Row& row) { records.emplace_back(asText(row.bytes())); })
        .map([&] { return std::move(records); });
}

Result<> saveNamedRecord(Database& database, RecordKind kind, const QString& name,
                         const std::optional<std::string>& record)
{
    if (!record)
        return database.run("DELETE FROM named_records WHERE kind = ? AND name = ?",
                            {static_cast<int>(kind), name.toCaseFolded()});
    return database.run("REPLACE INTO named_records VALUES (?, ?, ?)",
                        {static_cast<int>(kind), name.toCaseFolded(), asBytes(*record)});
}

Result<std::int64_t> loadLastFieldNumber(Database& database)
{
    return database.number("SELECT last FROM field_numbers");
}

Result<> saveLastFieldNumber(Database& database, std::uint32_t number)
{
    return database.run("UPDATE field_numbers SET last = ?", {number});
}

} // namespace meshdeck::store
