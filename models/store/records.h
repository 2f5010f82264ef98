#pragma once

#include "models/store/database.h"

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

/// Runs statements until one fails.
class Writes {
public:
    explicit Writes(Database& database) : m_database(database) {}

    void operator()(std::string_view sql, Database::Values values)
    {
        if (m_result)
            m_result = m_database.run(sql, values);
    }

    [[nodiscard]] const Result<>& result() const { return m_result; }

private:
    Database& m_database;
    Result<> m_result;
};

} // namespace meshdeck::store
