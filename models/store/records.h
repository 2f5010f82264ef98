#pragma once

#include "models/store/database.h"
#include <optional>

namespace meshdeck::store {

/// For rows whose next column is a protobuf message.
template <typename Record>
auto appendRecordTo(std::vector<Record>& records)
{
    return [&records](Row& row) {
        const ByteView bytes = row.bytes();
        records.emplace_back().ParseFromArray(bytes.data(), static_cast<int>(bytes.size()));
    };
}

template <typename Record>
Result<std::vector<Record>> loadAllRecords(Database& database, std::string_view sql)
{
    std::vector<Record> records;
    return database.each(sql, {}, appendRecordTo(records)).map([&] { return std::move(records); });
}

/// Runs statements until one fails.
class Writes {
public:
    explicit Writes(Database& database) : m_database(database) {}

    void operator()(std::string_view sql, Database::Values values)
    {
        if (m_failure)
            return;
        if (const Result<> ran = m_database.run(sql, values); !ran)
            m_failure = ran.error();
    }

    [[nodiscard]] Result<> result() const
    {
        if (m_failure)
            return fail(*m_failure);
        return {};
    }

private:
    Database& m_database;
    std::optional<Error> m_failure;
};

} // namespace meshdeck::store
