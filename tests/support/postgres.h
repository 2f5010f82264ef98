#pragma once

#include <QProcess>
#include <QTemporaryDir>
#include <memory>

namespace meshdeck::test {

/// A PostgreSQL server of its own in a temporary folder, which listens only on a socket there.
class Postgres {
public:
    /// Without `isDurable` it does not wait for the disk.
    explicit Postgres(bool isDurable = false);
    ~Postgres() { crash(); }
    Q_DISABLE_COPY_MOVE(Postgres)

    /// Gives its URL.
    QString newDatabase();
    /// Stops it without a checkpoint.
    void crash();
    void start();
    /// Stops all of its processes, or lets them go on. Their connections stay open.
    void setFrozen(bool isFrozen);
    /// A streaming standby of this server.
    [[nodiscard]] std::unique_ptr<Postgres> newStandby() const;
    void promote();
    /// PgBouncer in front of this server, at `port` in the same folder.
    [[nodiscard]] std::unique_ptr<QProcess> newPooler(const QString& mode, int port) const;

    /// Where its socket is, which a URL takes as the host.
    [[nodiscard]] QString host() const { return m_folder.path(); }
    [[nodiscard]] QString urlOf(const QString& database) const;

private:
    Postgres(const QString& program, const QStringList& arguments, bool isDurable);

    [[nodiscard]] std::unique_ptr<QProcess> launch(const QString& program, const QStringList& arguments) const;

    QTemporaryDir m_folder;
    bool m_isDurable;
    std::unique_ptr<QProcess> m_server;
    int m_databases = 0;
};

/// Whether this run of a test is the one on PostgreSQL, which `MESHDECK_TEST_ON_POSTGRESQL` asks for.
bool runsOnPostgres();
/// On PostgreSQL, the URL of a new database; otherwise the path.
QString placeForStore(const QString& path = ":memory:");

} // namespace meshdeck::test
