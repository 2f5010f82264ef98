#include "models/store/database.h"

#include "models/base/handle.h"

#include <QFile>
#include <QScopeGuard>
#include <absl/container/flat_hash_map.h>
#include <sqlite3.h>

namespace meshdeck::store {
namespace {

int bind(sqlite3_stmt* statement, int index, const Value& value)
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

} // namespace

std::int64_t Row::nextInteger()
{
    return sqlite3_column_int64(m_statement, m_column++);
}

std::optional<std::int32_t> Row::optionalNumber()
{
    const bool isNull = sqlite3_column_type(m_statement, m_column) == SQLITE_NULL;
    const auto value = number<std::int32_t>();
    return isNull ? std::nullopt : std::optional(value);
}

ByteView Row::bytes()
{
    const auto* data = static_cast<const std::uint8_t*>(sqlite3_column_blob(m_statement, m_column));
    return {data, static_cast<std::size_t>(sqlite3_column_bytes(m_statement, m_column++))};
}

QString Row::text()
{
    const std::string_view utf8 = asText(bytes());
    return QString::fromUtf8(utf8.data(), std::ssize(utf8));
}

struct Database::Connection {
    QString path;
    Handle<sqlite3, sqlite3_close_v2> handle;
    absl::flat_hash_map<std::string, Handle<sqlite3_stmt, sqlite3_finalize>> statements;
};

Database::Database(std::unique_ptr<Connection> connection) : m_connection(std::move(connection)) {}
Database::Database(Database&&) noexcept = default;
Database& Database::operator=(Database&&) noexcept = default;
Database::~Database() = default;

Result<Database> Database::open(const QString& path, Access access)
{
    sqlite3* handle = nullptr;
    const int flags = access == Access::ReadOnly ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
    const int status =
        sqlite3_open_v2(QFile::encodeName(path).constData(), &handle, flags | SQLITE_OPEN_NOMUTEX, nullptr);
    Database database(std::make_unique<Connection>(Connection{path, Handle<sqlite3, sqlite3_close_v2>(handle)}));
    if (status != SQLITE_OK)
        return database.failure();
    sqlite3_busy_timeout(handle, 2000);
    return database;
}

const QString& Database::path() const
{
    return m_connection->path;
}

tl::unexpected<Error> Database::failure() const
{
    return fail(Text::tr("The database %1 cannot be used: %2.")
                    .arg(path(), QString::fromUtf8(sqlite3_errmsg(m_connection->handle.get()))));
}

Result<> Database::each(std::string_view sql, Values values, const std::function<void(Row&)>& take)
{
    auto found = m_connection->statements.find(absl::string_view(sql.data(), sql.size()));
    if (found == m_connection->statements.end()) {
        sqlite3_stmt* prepared = nullptr;
        if (sqlite3_prepare_v3(m_connection->handle.get(), sql.data(), static_cast<int>(sql.size()),
                               SQLITE_PREPARE_PERSISTENT, &prepared, nullptr) != SQLITE_OK)
            return failure();
        found = m_connection->statements.emplace(std::string(sql), prepared).first;
    }
    sqlite3_stmt* statement = found->second.get();
    const auto reset = qScopeGuard([statement] { sqlite3_reset(statement); });
    for (int index = 1; const Value& value : values) {
        if (bind(statement, index++, value) != SQLITE_OK)
            return failure();
    }
    int status = sqlite3_step(statement);
    for (; status == SQLITE_ROW; status = sqlite3_step(statement)) {
        Row row(statement);
        take(row);
    }
    if (status != SQLITE_DONE)
        return failure();
    return {};
}

Result<> Database::run(std::string_view sql, Values values)
{
    return each(sql, values, [](Row&) {});
}

Result<std::int64_t> Database::number(std::string_view sql, Values values)
{
    std::int64_t value = 0;
    return each(sql, values, [&](Row& row) { value = row.number(); }).map([&] { return value; });
}

Result<> Database::script(const std::string& sql)
{
    if (sqlite3_exec(m_connection->handle.get(), sql.c_str(), nullptr, nullptr, nullptr) != SQLITE_OK)
        return failure();
    return {};
}

Result<> Database::transaction(const std::function<Result<>()>& work)
{
    Result<> result = run("BEGIN IMMEDIATE").and_then(work).and_then([this] { return run("COMMIT"); });
    if (!result && sqlite3_get_autocommit(m_connection->handle.get()) == 0)
        std::ignore = run("ROLLBACK");
    return result;
}

} // namespace meshdeck::store
