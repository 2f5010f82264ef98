#include "models/store/postgres_connection.h"

#include <QElapsedTimer>

#include <poll.h>
#include <set>

namespace meshdeck::store {
namespace {

constexpr const char* connectSeconds = "3";
constexpr Duration silenceBeforeProbe = 1s;

/// libpq has a line for each host that it has tried, and indents its advice.
QString causeIn(const char* message)
{
    QStringList lines = QString::fromUtf8(message).split('\n', Qt::SkipEmptyParts);
    lines.removeIf([](const QString& line) { return line.front().isSpace(); });
    return lines.join("; ").simplified();
}

template <typename Value>
bool isReady(const std::future<Value>& future, Duration patience = 0s)
{
    return future.valid() && future.wait_for(patience) == std::future_status::ready;
}

} // namespace

QString PostgresConnection::cause() const
{
    return m_handle ? causeIn(PQerrorMessage(handle())) : m_cause;
}

void PostgresConnection::close(const QString& cause)
{
    m_cause = cause;
    m_handle.reset();
}

void PostgresConnection::checkForEnd()
{
    // The first read takes the farewell of a server that has stopped, and the second finds the end.
    if (m_handle && PQconsumeInput(handle()) != 0)
        PQconsumeInput(handle());
}

void PostgresConnection::beginAttempt()
{
    m_attempt = std::async(std::launch::async, [url = m_url, name = m_name] {
        // The URL overrides those before it, and not those after.
        const std::array keys{
            "connect_timeout", "tcp_user_timeout", "keepalives_idle",  "target_session_attrs",
            "dbname",          "client_encoding",  "application_name", static_cast<const char*>(nullptr)};
        const std::array values{connectSeconds, "10000",          "10", "read-write", url.constData(),
                                "UTF8",         name.constData(), ""};
        return Link(PQconnectdbParams(keys.data(), values.data(), 1));
    });
}

Result<> PostgresConnection::open()
{
    if (!m_nextAttempt.hasExpired())
        return fail(ErrorCode::Unavailable, cause());
    QElapsedTimer took;
    took.start();
    m_handle = isReady(m_attempt) ? m_attempt.get() : nullptr;
    if (m_handle && !isOpen()) // That is old news.
        close(cause());
    if (!m_handle) {
        const bool isNew = !m_attempt.valid();
        if (isNew)
            beginAttempt();
        if (m_isSlow && !isReady(m_attempt, isNew ? 50ms : 0ms))
            return fail(ErrorCode::Unavailable, cause());
        m_handle = m_attempt.get();
    }
    m_isSlow = !isOpen() && took.hasExpired(1000);
    if (!isOpen()) {
        close(cause());
        m_nextAttempt.setRemainingTime(500ms);
        return fail(ErrorCode::Unavailable, cause());
    }
    PQsetNoticeProcessor(handle(), [](void*, const char*) {}, nullptr);
    PQsetnonblocking(handle(), 1);
    return {};
}

bool PostgresConnection::hasServerFrozen(QDeadlineTimer& nextProbe)
{
    if (isReady(m_probe)) {
        nextProbe.setRemainingTime(silenceBeforeProbe);
        return !m_probe.get();
    }
    if (m_probe.valid() || !nextProbe.hasExpired())
        return false;
    m_probe = std::async(std::launch::async, [url = m_url, host = QByteArray(PQhost(handle())),
                                              address = QByteArray(PQhostaddr(handle())),
                                              port = QByteArray(PQport(handle()))] {
        const std::array keys{
            "dbname", "host", "hostaddr", "port", "connect_timeout", static_cast<const char*>(nullptr)};
        const std::array values{url.constData(),  host.constData(), address.constData(),
                                port.constData(), connectSeconds,   ""};
        return PQpingParams(keys.data(), values.data(), 1) != PQPING_NO_RESPONSE;
    });
    return false;
}

void PostgresConnection::await(bool untilResult)
{
    std::optional<QDeadlineTimer> nextProbe; // Only once it has to wait, since most rows have come already.
    QElapsedTimer silence;
    while (isOpen()) {
        const int unsent = PQflush(handle());
        if (unsent < 0) {
            close(cause());
            return;
        }
        if (unsent == 0 && (!untilResult || PQisBusy(handle()) == 0))
            return;
        if (!nextProbe) {
            if (isReady(m_probe)) // From an earlier silence.
                m_probe = {};
            nextProbe.emplace(silenceBeforeProbe);
            silence.start();
        }
        pollfd socket{PQsocket(handle()), static_cast<short>(unsent == 0 ? POLLIN : POLLIN | POLLOUT)};
        if (poll(&socket, 1, 100) > 0) {
            nextProbe.reset();
            if (PQconsumeInput(handle()) == 0 && isOpen())
                close(cause());
        } else if (Duration(silence.elapsed()) > m_longestSilence.load() || hasServerFrozen(*nextProbe)) {
            m_isSlow = true;
            close(Text::tr("the server does not answer"));
        }
    }
}

PgResult PostgresConnection::nextResult()
{
    await(true);
    return PgResult(PQgetResult(handle()));
}

Result<int> PostgresConnection::askServerProcess()
{
    int process = 0;
    PQsendQuery(handle(), "SELECT pg_backend_pid()");
    for (PgResult result = nextResult(); result; result = isOpen() ? nextResult() : nullptr) {
        if (PQntuples(result.get()) == 1)
            process = QByteArray(PQgetvalue(result.get(), 0, 0)).toInt();
    }
    if (process == 0)
        return fail(ErrorCode::Unavailable, cause());
    return process;
}

Result<bool> PostgresConnection::isPooledByTransaction()
{
    const auto first = askServerProcess();
    if (!first || *first == PQbackendPID(handle())) // A pooler makes that number up.
        return first.map([](int) { return false; });

    // With a session for each, two connections keep one process each, and not the same.
    PostgresConnection other(m_url, m_name);
    if (const Result<> opened = other.open(); !opened)
        return fail(opened);
    std::set<int> own{*first};
    std::set<int> others;
    for (PostgresConnection* asking : {this, &other, &other, this}) {
        const auto process = asking->askServerProcess();
        if (!process)
            return fail(process);
        std::set<int>& seen = asking == this ? own : others;
        seen.insert(*process);
    }
    return own.size() > 1 || others.size() > 1 || own == others;
}

} // namespace meshdeck::store
