#include "models/base/handle.h"
#include "models/store/driver.h"
#include <QFile>
#include <QScopeGuard>
#include <absl/container/flat_hash_map.h>
#include <sqlite3.h>

namespace meshdeck::store {
namespace {

int bindValue(sqlite3_stmt* statement, int index, const Value& value)
{
    if (const auto* number = std::get_if<std::int64_t>(&value.data))
        return sqlite3_bind_int64(statement, index, *number);
    if (const auto* text = std::get_if<QByteArray>(&value.data))
        return sqlite3_bind_text(statement, index, text->constData(), static_cast<int>(text->size()), nullptr);
    if (const auto* bytes = std::get_if<ByteView>(&value.data)) {
        // A null pointer would bind NULL, not an empty blob.
        return sqlite3_bind_blob(statement, index, bytes->empty() ? "" : asText(*bytes).data(),
                                 static_cast<int>(bytes->size()), nullptr);
    }
    return sqlite3_bind_null(statement, index);
}

class SqliteRow final : public Row {
public:
    explicit SqliteRow(sqlite3_stmt* statement) : m_statement(statement) {}
    [[nodiscard]] int width() const override { return sqlite3_column_count(m_statement); }

private:
    [[nodiscard]] Type typeAt(int column) const override
    {
        switch (sqlite3_column_type(m_statement, column)) {
        case SQLITE_NULL: return Type::Null;
        case SQLITE_TEXT: return Type::Text;
        case SQLITE_BLOB: return Type::Blob;
        default: return Type::Integer;
        }
    }
    [[nodiscard]] std::int64_t integerAt(int column) const override
    {
        return sqlite3_column_int64(m_statement, column);
    }
    [[nodiscard]] ByteView bytesAt(int column) const override
    {
        const auto* data = static_cast<const std::uint8_t*>(sqlite3_column_blob(m_statement, column));
        return {data, static_cast<std::size_t>(sqlite3_column_bytes(m_statement, column))};
    }

    sqlite3_stmt* m_statement;
};

class SqliteDriver final : public Driver {
public:
    SqliteDriver(const QString& path, sqlite3* handle) : Driver(path, false), m_handle(handle) {}

    [[nodiscard]] tl::unexpected<Error> lastFailure() const
    {
        const QString cause = QString::fromUtf8(sqlite3_errmsg(m_handle.get()));
        if (const int code = sqlite3_errcode(m_handle.get()) & 0xFF; code == SQLITE_CORRUPT || code == SQLITE_NOTADB)
            return fail(
                ErrorCode::Unavailable,
                Text::tr("The database %1 is damaged: %2. Put a backup in its place with `database restore --replace`.")
                    .arg(label, cause));
        const int code = sqlite3_extended_errcode(m_handle.get());
        if (const int kind = code & 0xFF; kind == SQLITE_CONSTRAINT || kind == SQLITE_TOOBIG || kind == SQLITE_MISMATCH)
            return refusal(cause);
        const bool isWriting = code == SQLITE_FULL || code == SQLITE_IOERR_WRITE || code == SQLITE_IOERR_FSYNC;
        if (isWriting &&
            sqlite3_db_readonly(m_handle.get(), "main") == 1) // Then it is not this database that is written.
            return fail(ErrorCode::Unavailable,
                        Text::tr("A copy or a temporary file cannot be written: %1.").arg(cause));
        return failure(cause);
    }

    Result<> execute(std::string_view sql, Values values, const Database::Take& take) override
    {
        auto found = m_statements.find(absl::string_view(sql.data(), sql.size()));
        if (found == m_statements.end()) {
            sqlite3_stmt* prepared = nullptr;
            if (sqlite3_prepare_v3(m_handle.get(), sql.data(), static_cast<int>(sql.size()), SQLITE_PREPARE_PERSISTENT,
                                   &prepared, nullptr) != SQLITE_OK)
                return lastFailure();
            found = m_statements.emplace(std::string(sql), prepared).first;
        }
        sqlite3_stmt* statement = found->second.get();
        const auto reset = qScopeGuard([statement] { sqlite3_reset(statement); });
        for (int index = 1; const Value& value : values) {
            if (bindValue(statement, index++, value) != SQLITE_OK)
                return lastFailure();
        }
        int status = sqlite3_step(statement);
        for (; status == SQLITE_ROW; status = sqlite3_step(statement)) {
            if (SqliteRow row(statement); take)
                take(row);
        }
        return status == SQLITE_DONE ? Result<>() : lastFailure();
    }

    Result<> append(const std::string& table, std::size_t width, Values values) override
    {
        constexpr std::size_t rowsAtOnce = 32; // One statement keeps its place in the table from row to row.
        std::string row = "(?";
        for (std::size_t column = 1; column < width; ++column)
            row += ",?";
        const std::string one = "INSERT INTO " + table + " VALUES " + row + ')';
        std::string many = one;
        for (std::size_t more = 1; more < rowsAtOnce; ++more)
            many += ',' + row + ')';

        Result<> result;
        while (result && !values.empty()) {
            const std::size_t count = values.size() >= rowsAtOnce * width ? rowsAtOnce * width : width;
            result = execute(count == width ? one : many, values.first(count), nullptr);
            values = values.subspan(count);
        }
        return result;
    }

    Result<> script(const std::string& sql) override
    {
        return sqlite3_exec(m_handle.get(), sql.c_str(), nullptr, nullptr, nullptr) == SQLITE_OK ? Result<>()
                                                                                                 : lastFailure();
    }

    Result<> transaction(const std::function<Result<>()>& work) override
    {
        Result<> result = execute("BEGIN IMMEDIATE", {}, nullptr).and_then(work).and_then([this] {
            return execute("COMMIT", {}, nullptr);
        });
        if (!result && sqlite3_get_autocommit(m_handle.get()) == 0)
            std::ignore = execute("ROLLBACK", {}, nullptr);
        return result;
    }

private:
    Handle<sqlite3, sqlite3_close_v2> m_handle;
    absl::flat_hash_map<std::string, Handle<sqlite3_stmt, sqlite3_finalize>> m_statements;
};

} // namespace

Result<std::unique_ptr<Driver>> openSqlite(const QString& path, Database::Access access)
{
    // Its statistics take a lock for each allocation.
    [[maybe_unused]] static const int configured = sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
    sqlite3* handle = nullptr;
    const int flags =
        access == Database::Access::ReadOnly ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
    const int status =
        sqlite3_open_v2(QFile::encodeName(path).constData(), &handle, flags | SQLITE_OPEN_NOMUTEX, nullptr);
    auto driver = std::make_unique<SqliteDriver>(path, handle);
    if (status != SQLITE_OK)
        return driver->lastFailure();
    sqlite3_busy_timeout(handle, 2000);
    return driver;
}

} // namespace meshdeck::store
