#pragma once

#include "models/base/handle.h"
#include "models/base/time.h"

#include <QDeadlineTimer>

#include <atomic>
#include <future>
#include <libpq-fe.h>

namespace meshdeck::store {

using PgResult = Handle<PGresult, PQclear>;

/// A libpq connection that never waits for ever. When the server is silent, a second connection asks whether it still
/// lives, since a long statement is silent too. Its errors are bare causes, to be put into a sentence.
class PostgresConnection {
public:
    PostgresConnection(QByteArray url, QByteArray name) : m_url(std::move(url)), m_name(std::move(name)) {}

    /// Of several hosts it takes one that can write. After a server has failed to answer, it connects in the background
    /// and fails at once meanwhile.
    Result<> open();
    /// Finds out without waiting whether the server has ended the connection.
    void checkForEnd();
    void close(const QString& cause);
    [[nodiscard]] bool isOpen() const { return PQstatus(handle()) == CONNECTION_OK; }
    [[nodiscard]] PGconn* handle() const { return m_handle.get(); }
    /// Why the last call has failed.
    [[nodiscard]] QString cause() const;

    /// As `PQgetResult`. It is also null if the connection has been given up.
    [[nodiscard]] PgResult nextResult();
    /// Waits until what libpq has gathered is on its way.
    void flush() { await(false); }
    /// For a server that lives, while this connection's own process there does not. Safe from any thread.
    void limitSilence(Duration longest) { m_longestSilence = longest; }

    /// Whether a pooler hands its statements to changing sessions of the server.
    [[nodiscard]] Result<bool> isPooledByTransaction();

private:
    using Link = Handle<PGconn, PQfinish>;

    void beginAttempt();
    void await(bool untilResult);
    /// Call it again and again during a silence.
    [[nodiscard]] bool hasServerFrozen(QDeadlineTimer& nextProbe);
    [[nodiscard]] Result<int> askServerProcess();

    QByteArray m_url;
    QByteArray m_name;
    Link m_handle;
    QString m_cause; ///< Why there is no handle.
    std::future<Link> m_attempt;
    std::future<bool> m_probe;
    QDeadlineTimer m_nextAttempt;
    bool m_isSlow = false; ///< The last failure was a timeout.
    std::atomic<Duration> m_longestSilence = Duration::max();
};

} // namespace meshdeck::store
