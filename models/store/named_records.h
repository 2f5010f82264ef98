#pragma once

#include "models/store/database.h"

namespace meshdeck::store {

/// Small things that the operator names. The numbers are stored.
enum class RecordKind { Field = 0, Schema = 1, Dashboard = 2, Plan = 3 };

/// Each is a serialized message.
Result<std::vector<std::string>> loadNamedRecords(Database& database, RecordKind kind);
/// Without a record, it deletes the one of that name.
Result<> saveNamedRecord(Database& database, RecordKind kind, const QString& name,
                         const std::optional<std::string>& record);

Result<std::int64_t> loadLastFieldNumber(Database& database);
Result<> saveLastFieldNumber(Database& database, std::uint32_t number);

} // namespace meshdeck::store
