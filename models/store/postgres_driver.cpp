#include "models/base/handle.h"
#include "models/store/driver.h"
#include "models/store/postgres_connection.h"
#include "models/store/postgres_dialect.h"
#include <QtEndian>
#include <map>

namespace meshdeck::store {
namespace {

/// libpq moves all that is unsent each time that it sends some, so it is never given much more than this.
constexpr std::size_t maxUnsentBytes = 64 << 10;

constexpr Oid byteaType = 17;
constexpr Oid bigintType = 20;
constexpr Oid textType = 25;

/// Appends a value in binary form, and gives its type.
Oid encodeValue(const Value& value, Bytes& to)
{
    if (const auto* number = std::get_if<std::int64_t>(&value.data)) {
        appendBigEndian(to, static_cast<std::uint64_t>(*number), 8);
        return bigintType;
    }
    if (const auto* text = std::get_if<QByteArray>(&value.data)) {
        const QByteArray storable = QByteArray(*text).replace('\0', "\xEF\xBF\xBD"); // Its text cannot hold NUL.
        append(to, asBytes({storable.constData(), static_cast<std::size_t>(storable.size())}));
        return textType;
    }
    const auto* bytes = std::get_if<ByteView>(&value.data);
    append(to, bytes ? *bytes : ByteView());
    return bytes ? byteaType : InvalidOid;
}

struct BoundValues {
    explicit BoundValues(std::span<const Value> values) : formats(values.size(), 1)
    {
        for (const Value& value : values) {
            const std::size_t start = buffer.size();
            types.push_back(encodeValue(value, buffer));
            sizes.push_back(static_cast<int>(buffer.size() - start));
        }
        buffer.push_back(0); // So that an empty value has an address too.
        for (std::size_t index = 0, start = 0; index < values.size(); start += static_cast<std::size_t>(sizes[index++]))
            starts.push_back(types[index] == InvalidOid ? nullptr : asText(buffer).data() + start);
    }

    Bytes buffer;
    std::vector<Oid> types;
    std::vector<const char*> starts;
    std::vector<int> sizes;
    std::vector<int> formats;
};

/// The binary format of COPY.
Bytes copyDataOf(std::size_t width, std::span<const Value> values)
{
    Bytes data{'P', 'G', 'C', 'O', 'P', 'Y', '\n', 0xFF, '\r', '\n', 0, 0, 0, 0, 0, 0, 0, 0, 0};
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (index % width == 0)
            appendBigEndian(data, width, 2);
        appendBigEndian(data, UINT32_MAX, 4); // Which stands for NULL.
        if (const std::size_t start = data.size(); encodeValue(values[index], data) != InvalidOid)
            qToBigEndian(static_cast<quint32>(data.size() - start), &data[start - 4]);
    }
    appendBigEndian(data, UINT16_MAX, 2);
    return data;
}

class PostgresRow final : public Row {
public:
    explicit PostgresRow(const PGresult* result) : m_result(result) {}
    [[nodiscard]] int width() const override { return PQnfields(m_result); }

private:
    [[nodiscard]] Type typeAt(int column) const override
    {
        if (PQgetisnull(m_result, 0, column) != 0)
            return Type::Null;
        const Oid type = PQftype(m_result, column);
        return type == byteaType ? Type::Blob : (type == textType ? Type::Text : Type::Integer);
    }
    [[nodiscard]] std::int64_t integerAt(int column) const override
    {
        const ByteView bytes = bytesAt(column);
        const std::uint64_t bits = readBigEndian(bytes);
        return bytes.size() == 4 ? static_cast<std::int32_t>(bits) : static_cast<std::int64_t>(bits);
    }
    [[nodiscard]] ByteView bytesAt(int column) const override
    {
        return asBytes({PQgetvalue(m_result, 0, column), static_cast<std::size_t>(PQgetlength(m_result, 0, column))});
    }

    const PGresult* m_result;
};

/// In a transaction, statements whose rows nobody wants go down a pipeline, without waiting for each.
class PostgresDriver final : public Driver {
public:
    PostgresDriver(const QString& shownAs, const QString& url, const QString& name)
        : Driver(shownAs, true), m_connection(url.toUtf8(), name.toUtf8())
    {
    }

    Result<> connect()
    {
        if (!m_inTransaction)
            m_connection.checkForEnd();
        if (m_connection.isOpen())
            return {};
        if (m_inTransaction)
            return noteFailure(nullptr);
        m_prepared.clear();
        m_queued = 0;
        const Result<> opened = m_connection.open();
        return opened ? opened : failure(opened.error().message);
    }

    /// Prepared statements, LISTEN and the lock for migrations all belong to a session.
    Result<> checkHasOwnSession()
    {
        const auto isPooled = m_connection.isPooledByTransaction();
        if (!isPooled)
            return failure(isPooled.error().message);
        if (*isPooled)
            return fail(
                ErrorCode::Conflict,
                Text::tr("%1 is behind a pooler in transaction mode, which Meshdeck cannot use. Set pool_mode = "
                         "session, or connect to the server itself.")
                    .arg(label));
        return {};
    }

    void limitSilence(Duration longest) override { m_connection.limitSilence(longest); }

    Result<> execute(std::string_view sql, Values values, const Database::Take& take) override
    {
        constexpr int maxQueued = 5000;
        const BoundValues parameters(values);
        const auto name = connect().and_then([&] { return prepare(sql, parameters); });
        if (!name)
            return fail(name);
        const bool isQueued = m_inTransaction && !take;
        if (Result<> drained = isQueued && m_queued < maxQueued ? Result<>() : drain(); !drained)
            return drained;
        if (isQueued && m_queued++ == 0)
            PQenterPipelineMode(link());
        if (PQsendQueryPrepared(link(), name->c_str(), static_cast<int>(values.size()), parameters.starts.data(),
                                parameters.sizes.data(), parameters.formats.data(), 1) == 0)
            return noteFailure(nullptr);
        if (isQueued) {
            m_unflushed += parameters.buffer.size() + 64;
            if (m_unflushed > maxUnsentBytes) {
                m_unflushed = 0;
                m_connection.flush();
            }
            return {};
        }
        PQsetSingleRowMode(link());
        return collect(take);
    }

    Result<> append(const std::string& table, std::size_t width, Values values) override
    {
        return direct("COPY " + table + " FROM STDIN (FORMAT binary)").and_then([&] {
            const Bytes data = copyDataOf(width, values);
            for (std::string_view rest = asText(data); !rest.empty();
                 rest.remove_prefix(std::min(rest.size(), maxUnsentBytes))) {
                if (PQputCopyData(link(), rest.data(), static_cast<int>(std::min(rest.size(), maxUnsentBytes))) != 1)
                    m_connection.close(m_connection.cause());
                m_connection.flush();
            }
            return PQputCopyEnd(link(), nullptr) == 1 ? collect(nullptr) : noteFailure(nullptr);
        });
    }

    Result<> script(const std::string& sql) override { return direct(postgres::definitionsOf(sql)); }

    Result<> transaction(const std::function<Result<>()>& work) override
    {
        // Whatever the server's own setting, an acknowledged change must be on its disk.
        Result<> result = direct("BEGIN; SELECT set_config('synchronous_commit', 'on', true) WHERE "
                                 "current_setting('synchronous_commit') = 'off'");
        if (!result)
            return result;
        m_inTransaction = true;
        result = work().and_then([this] { return direct("COMMIT"); });
        if (!result) {
            std::ignore = drain();
            std::ignore = direct("ROLLBACK");
        }
        m_inTransaction = false;
        return result;
    }

    [[nodiscard]] int descriptor() const override { return PQsocket(link()); }

    bool takeNotifications() override
    {
        PQconsumeInput(link());
        bool any = false;
        while (const Handle<PGnotify, PQfreemem> notification{PQnotifies(link())})
            any = true;
        return any;
    }

private:
    [[nodiscard]] PGconn* link() const { return m_connection.handle(); }

    tl::unexpected<Error> noteFailure(const PGresult* result)
    {
        const char* primary = PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY);
        const QString cause = primary ? QString::fromUtf8(primary).simplified() : m_connection.cause();
        // The classes of SQLSTATE for cardinality, data, constraints, program limits and a trigger's exception.
        const QString kind = QString::fromUtf8(PQresultErrorField(result, PG_DIAG_SQLSTATE)).left(2);
        return QStringList{"21", "22", "23", "54", "P0"}.contains(kind) ? refusal(cause) : failure(cause);
    }

    /// Reads the results of one statement, and gives its first failure.
    Result<> collect(const Database::Take& take)
    {
        Result<> outcome;
        while (const PgResult result = m_connection.nextResult()) {
            const ExecStatusType status = PQresultStatus(result.get());
            if (PostgresRow row(result.get()); status == PGRES_SINGLE_TUPLE && take)
                take(row);
            else if (status == PGRES_FATAL_ERROR && outcome)
                outcome = noteFailure(result.get());
            if (status == PGRES_COPY_IN || !m_connection.isOpen())
                break;
        }
        return outcome && !m_connection.isOpen() ? noteFailure(nullptr) : outcome;
    }

    Result<> drain()
    {
        if (m_queued == 0)
            return {};
        Result<> outcome = PQpipelineSync(link()) == 1 ? Result<>() : noteFailure(nullptr);
        for (; m_queued > 0 && m_connection.isOpen(); --m_queued) {
            if (const Result<> next = collect(nullptr); outcome)
                outcome = next;
        }
        m_queued = 0;
        const PgResult synced = m_connection.nextResult();
        if (PQresultStatus(synced.get()) == PGRES_PIPELINE_SYNC && PQexitPipelineMode(link()) == 1)
            return outcome;
        outcome = outcome ? noteFailure(synced.get()) : outcome;
        m_connection.close(m_connection.cause());
        return outcome;
    }

    Result<> direct(const std::string& sql)
    {
        return connect().and_then([this] { return drain(); }).and_then([&] {
            return PQsendQuery(link(), sql.c_str()) == 1 ? collect(nullptr) : noteFailure(nullptr);
        });
    }

    Result<std::string> translate(std::string_view sql)
    {
        const auto table = postgres::replacedTableIn(sql);
        if (!table)
            return postgres::statementOf(sql);
        QStringList columns;
        return execute(
                   "SELECT attname FROM pg_attribute WHERE attrelid = ?::regclass AND attnum > 0 AND NOT attisdropped",
                   std::array{Value(*table)}, [&](Row& row) { columns << row.text(); })
            .map([&] { return postgres::statementOf(postgres::upsertOf(sql, columns)); });
    }

    /// Gives the statement's name.
    Result<std::string> prepare(std::string_view sql, const BoundValues& parameters)
    {
        if (const auto found = m_prepared.find(sql); found != m_prepared.end())
            return found->second;
        return drain().and_then([&] { return translate(sql); }).and_then([&](const std::string& translated) {
            const std::string name = 's' + std::to_string(m_prepared.size());
            const int sent = PQsendPrepare(link(), name.c_str(), translated.c_str(),
                                           static_cast<int>(parameters.types.size()), parameters.types.data());
            const Result<> prepared = sent == 1 ? collect(nullptr) : noteFailure(nullptr);
            return prepared.map([&] { return m_prepared[std::string(sql)] = name; });
        });
    }

    PostgresConnection m_connection;
    std::map<std::string, std::string, std::less<>> m_prepared;
    std::size_t m_unflushed = 0;
    int m_queued = 0;
    bool m_inTransaction = false;
};

} // namespace

Result<std::unique_ptr<Driver>> openPostgres(const QString& url, const QString& name, bool connectsNow)
{
    // Not with libpq's own words, which would repeat a password.
    const Handle<PQconninfoOption, PQconninfoFree> options(PQconninfoParse(url.toUtf8().constData(), nullptr));
    if (!options)
        return fail(Text::tr("The database URL cannot be read. Write it like postgresql://user@host:5432/meshdeck."));
    std::map<std::string, QString> parts;
    for (const PQconninfoOption* option = options.get(); option->keyword; ++option)
        parts[option->keyword] = QString::fromUtf8(option->val);
    const QString port = parts["port"].isEmpty() ? QString() : ':' + parts["port"];
    auto driver =
        std::make_unique<PostgresDriver>("postgresql://" + parts["host"] + port + '/' + parts["dbname"], url, name);
    if (!connectsNow)
        return driver;
    if (const Result<> connected = driver->connect().and_then([&] { return driver->checkHasOwnSession(); }); !connected)
        return fail(connected);
    return driver;
}

} // namespace meshdeck::store
