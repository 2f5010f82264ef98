#include "models/base/handle.h"
#include "models/store/driver.h"
#include "models/store/postgres_dialect.h"
#include <QDeadlineTimer>
#include <QtEndian>
#include <libpq-fe.h>
#include <map>

namespace meshdeck::store {
namespace {

using PgResult = Handle<PGresult, PQclear>;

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

struct Parameters {
    explicit Parameters(std::span<const Value> values) : formats(values.size(), 1)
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
        : Driver(shownAs, true), m_url(url.toUtf8()), m_name(name.toUtf8())
    {
    }

    Result<> connect()
    {
        // The first read takes the farewell of a server that has stopped, and the second finds the end.
        if (m_connection && !m_inTransaction && PQconsumeInput(link()) != 0)
            PQconsumeInput(link());
        if (PQstatus(link()) == CONNECTION_OK)
            return {};
        if (m_inTransaction || !m_nextAttempt.hasExpired())
            return m_lastCause.isEmpty() ? noteFailure(nullptr) : failure(m_lastCause);

        // The URL overrides those before it, and not those after.
        const std::array keys{"connect_timeout",
                              "tcp_user_timeout",
                              "keepalives_idle",
                              "dbname",
                              "client_encoding",
                              "application_name",
                              static_cast<const char*>(nullptr)};
        const std::array values{"3", "10000", "10", m_url.constData(), "UTF8", m_name.constData(), ""};
        m_connection.reset(PQconnectdbParams(keys.data(), values.data(), 1));
        m_prepared.clear();
        m_queued = 0;
        m_lastCause.clear();
        if (PQstatus(link()) != CONNECTION_OK) {
            m_nextAttempt.setRemainingTime(500ms);
            return noteFailure(nullptr);
        }
        PQsetNoticeProcessor(link(), [](void*, const char*) {}, nullptr);
        return {};
    }

    Result<> execute(std::string_view sql, Values values, const Database::Take& take) override
    {
        constexpr int maxQueued = 5000;
        const Parameters parameters(values);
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
        if (isQueued)
            return {};
        PQsetSingleRowMode(link());
        return collect(take);
    }

    Result<> append(const std::string& table, std::size_t width, Values values) override
    {
        return direct("COPY " + table + " FROM STDIN (FORMAT binary)").and_then([&] {
            const Bytes data = copyDataOf(width, values);
            PQputCopyData(link(), asText(data).data(), static_cast<int>(data.size()));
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
    [[nodiscard]] PGconn* link() const { return m_connection.get(); }

    tl::unexpected<Error> noteFailure(const PGresult* result)
    {
        const char* primary = PQresultErrorField(result, PG_DIAG_MESSAGE_PRIMARY);
        m_lastCause = QString::fromUtf8(primary ? primary : PQerrorMessage(link())).section('\n', 0, 0).simplified();
        // The classes of SQLSTATE for cardinality, data, constraints, program limits and a trigger's exception.
        const QString kind = QString::fromUtf8(PQresultErrorField(result, PG_DIAG_SQLSTATE)).left(2);
        return QStringList{"21", "22", "23", "54", "P0"}.contains(kind) ? refusal(m_lastCause) : failure(m_lastCause);
    }

    /// Reads the results of one statement, and gives its first failure.
    Result<> collect(const Database::Take& take)
    {
        Result<> outcome;
        while (const PgResult result{PQgetResult(link())}) {
            const ExecStatusType status = PQresultStatus(result.get());
            if (PostgresRow row(result.get()); status == PGRES_SINGLE_TUPLE && take)
                take(row);
            else if (status == PGRES_FATAL_ERROR && outcome)
                outcome = noteFailure(result.get());
            if (PQstatus(link()) != CONNECTION_OK)
                return outcome ? noteFailure(nullptr) : outcome;
        }
        return outcome;
    }

    Result<> drain()
    {
        if (m_queued == 0)
            return {};
        Result<> outcome = PQpipelineSync(link()) == 1 ? Result<>() : noteFailure(nullptr);
        for (; m_queued > 0 && PQstatus(link()) == CONNECTION_OK; --m_queued) {
            if (const Result<> next = collect(nullptr); outcome)
                outcome = next;
        }
        m_queued = 0;
        const PgResult synced(PQgetResult(link()));
        if (PQresultStatus(synced.get()) == PGRES_PIPELINE_SYNC && PQexitPipelineMode(link()) == 1)
            return outcome;
        outcome = outcome ? noteFailure(synced.get()) : outcome;
        m_connection.reset();
        return outcome;
    }

    Result<> check(const PgResult& result)
    {
        return PQresultStatus(result.get()) == PGRES_FATAL_ERROR ? noteFailure(result.get()) : Result<>();
    }

    Result<> direct(const std::string& sql)
    {
        return connect().and_then([this] { return drain(); }).and_then([&] {
            return check(PgResult(PQexec(link(), sql.c_str())));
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
    Result<std::string> prepare(std::string_view sql, const Parameters& parameters)
    {
        if (const auto found = m_prepared.find(sql); found != m_prepared.end())
            return found->second;
        return drain().and_then([&] { return translate(sql); }).and_then([&](const std::string& translated) {
            const std::string name = 's' + std::to_string(m_prepared.size());
            return check(PgResult(PQprepare(link(), name.c_str(), translated.c_str(),
                                            static_cast<int>(parameters.types.size()), parameters.types.data())))
                .map([&] { return m_prepared[std::string(sql)] = name; });
        });
    }

    QByteArray m_url;
    QByteArray m_name;
    Handle<PGconn, PQfinish> m_connection;
    std::map<std::string, std::string, std::less<>> m_prepared;
    QDeadlineTimer m_nextAttempt;
    QString m_lastCause;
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
    if (const Result<> connected = connectsNow ? driver->connect() : Result<>(); !connected)
        return fail(connected);
    return driver;
}

} // namespace meshdeck::store
