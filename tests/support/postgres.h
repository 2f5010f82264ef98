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

private:
    [[nodiscard]] QString urlOf(const QString& database) const;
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
