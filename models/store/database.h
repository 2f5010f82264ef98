#pragma once

#include "models/base/bytes.h"
#include "models/base/time.h"

#include <functional>
#include <memory>
#include <variant>

struct sqlite3_stmt;

namespace meshdeck::store {

/// A parameter of a statement. Unsigned 64-bit numbers are stored with the same bits as signed ones.
struct Value {
    Value(std::integral auto number) : data(static_cast<std::int64_t>(number)) {}
    Value(const QString& text) : data(text.toUtf8()) {}
    Value(ByteView bytes) : data(bytes) {}
    Value(const Bytes& bytes) : data(ByteView(bytes)) {}
    Value(Instant time) : data(unixMillis(time)) {}
    Value(std::optional<std::int32_t> number)
    {
        if (number)
            data = *number;
    }

    std::variant<std::monostate, std::int64_t, QByteArray, ByteView> data;
};

/// Reads the columns of a result row from left to right.
class Row {
public:
    explicit Row(sqlite3_stmt* statement) : m_statement(statement) {}

    template <typename T = std::int64_t>
    [[nodiscard]] T number()
    {
        return static_cast<T>(nextInteger());
    }
    [[nodiscard]] std::optional<std::int32_t> optionalNumber();
    [[nodiscard]] Instant time() { return fromUnixMillis(nextInteger()); }
    [[nodiscard]] QString text();
    /// Valid until the next row.
    [[nodiscard]] ByteView bytes();

private:
    std::int64_t nextInteger();

    sqlite3_stmt* m_statement;
    int m_column = 0;
};

/// One connection to a SQLite file, for one thread at a time. Statements are prepared once and kept.
class Database {
public:
    enum class Access { ReadOnly, ReadWrite };
    using Values = std::initializer_list<Value>;

    [[nodiscard]] static Result<Database> open(const QString& path, Access access);
    Database(Database&&) noexcept;
    Database& operator=(Database&&) noexcept;
    ~Database();

    [[nodiscard]] Result<> run(std::string_view sql, Values values = {});
    [[nodiscard]] Result<> each(std::string_view sql, Values values, const std::function<void(Row&)>& take);
    /// The first column of the first row; 0 if there is none.
    [[nodiscard]] Result<std::int64_t> number(std::string_view sql, Values values = {});
    /// Several statements without parameters.
    [[nodiscard]] Result<> script(const std::string& sql);
    /// Commits if the work succeeds, and otherwise undoes it.
    [[nodiscard]] Result<> transaction(const std::function<Result<>()>& work);

    [[nodiscard]] const QString& path() const;

private:
    struct Connection;
    explicit Database(std::unique_ptr<Connection> connection);
    [[nodiscard]] tl::unexpected<Error> failure() const;

    std::unique_ptr<Connection> m_connection;
};

} // namespace meshdeck::store
