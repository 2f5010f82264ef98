#pragma once

#include "models/base/bytes.h"
#include "models/base/time.h"
#include <functional>
#include <memory>
#include <variant>

namespace meshdeck::store {

/// A parameter of a statement. Unsigned 64-bit numbers are stored with the same bits as signed ones.
struct Value {
    Value() = default;
    Value(std::integral auto number) : data(static_cast<std::int64_t>(number)) {}
    Value(const QString& text) : data(text.toUtf8()) {}
    Value(ByteView bytes) : data(bytes) {}
    Value(const Bytes& bytes) : data(ByteView(bytes)) {}
    Value(Instant time) : data(unixMillis(time)) {}

    std::variant<std::monostate, std::int64_t, QByteArray, ByteView> data;
};

/// Reads the columns of a result row from left to right.
class Row {
public:
    enum class Type { Null, Integer, Text, Blob };

    Row() = default;
    virtual ~Row() = default;
    Q_DISABLE_COPY_MOVE(Row)

    template <typename T = std::int64_t>
    [[nodiscard]] T number()
    {
        return static_cast<T>(integerAt(m_column++));
    }
    [[nodiscard]] std::optional<std::int32_t> optionalNumber();
    [[nodiscard]] Instant time() { return fromUnixMillis(number()); }
    [[nodiscard]] QString text();
    /// Valid until the next row.
    [[nodiscard]] ByteView bytes() { return bytesAt(m_column++); }
    [[nodiscard]] Type nextType() const { return typeAt(m_column); }
    [[nodiscard]] virtual int width() const = 0;

private:
    [[nodiscard]] virtual Type typeAt(int column) const = 0;
    [[nodiscard]] virtual std::int64_t integerAt(int column) const = 0;
    [[nodiscard]] virtual ByteView bytesAt(int column) const = 0;

    int m_column = 0;
};

class Driver;

/// One connection to SQLite or PostgreSQL, for one thread at a time. Statements are prepared once and kept. They are
/// written in what the two have in common, and postgres_dialect.h lists the exceptions. A failure is
/// `Unavailable` if the same statement may work later.
class Database {
public:
    enum class Access { ReadOnly, ReadWrite };
    using Values = std::initializer_list<Value>;
    /// It must not use the connection.
    using Take = std::function<void(Row&)>;

    [[nodiscard]] static bool isUrl(const QString& place);
    /// A file's path or a `postgresql://` URL. A server lists the connection under `name`, and one that is lost is
    /// opened again at its next use.
    [[nodiscard]] static Result<Database> open(const QString& place, Access access, const QString& name = "meshdeck");
    /// For a URL that has worked before. It connects at its first use.
    [[nodiscard]] static Database openLater(const QString& url);

    Database(Database&&) noexcept;
    Database& operator=(Database&&) noexcept;
    ~Database();

    /// In a transaction, a failure may only show at a later statement or at the commit.
    [[nodiscard]] Result<> run(std::string_view sql, Values values = {});
    [[nodiscard]] Result<> each(std::string_view sql, Values values, const Take& take);
    /// The first column of the first row; 0 if there is none.
    [[nodiscard]] Result<std::int64_t> number(std::string_view sql, Values values = {});
    /// Adds rows of `width` values each, in the quickest way.
    [[nodiscard]] Result<> append(const std::string& table, std::size_t width, std::span<const Value> values);
    /// Several statements without parameters.
    [[nodiscard]] Result<> script(const std::string& sql);
    /// Commits if the work succeeds, and otherwise undoes it.
    [[nodiscard]] Result<> transaction(const std::function<Result<>()>& work);

    /// A statement fails within seconds if its server has frozen. With this it also fails if a server that lives is
    /// silent for so long. Safe from any thread.
    void limitSilence(Duration longest);

    /// For messages: the file, or the URL without its password.
    [[nodiscard]] const QString& path() const;
    [[nodiscard]] bool isShared() const;
    /// Becomes readable when a notification arrives; -1 without a connection to a server.
    [[nodiscard]] int descriptor() const;
    /// Whether any has arrived since the last call.
    bool takeNotifications();

private:
    explicit Database(std::unique_ptr<Driver> driver);

    std::unique_ptr<Driver> m_driver;
};

} // namespace meshdeck::store
