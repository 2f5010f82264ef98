#pragma once

#include "app/service/files/data_directory.h"
#include "models/api/channel.h"
#include <QMap>
#include <memory>

namespace meshdeck::fleet {
struct Settings;
}

namespace meshdeck::service {

struct Options {
    enum class Role {
        Server,  ///< Listens for devices, and does not start if it cannot.
        Console, ///< Starts even if it cannot listen, so that the operator can change the address.
        Command, ///< Runs for one command: no listening, no control socket, and no time counts against devices.
    };

    QString directory;
    Role role = Role::Command;
    QMap<QString, QString> overrides; ///< Settings for this run only.
    bool demo = false;                ///< Starts from an empty database.

    // For PostgreSQL. Each may be empty.
    QString database;   ///< Its URL, which the directory then remembers.
    QString name;       ///< Among the services there.
    QString advertised; ///< The URL that devices are redirected to.

    [[nodiscard]] Result<fleet::Settings> settingsOver(QMap<QString, QString> stored) const;
};

/// The running service of one data directory. On PostgreSQL it manages the fleet while it holds the lease, and is a
/// front otherwise. Each change between the two closes its clients' connections.
class Service {
public:
    /// The directory must be locked.
    [[nodiscard]] static Result<std::unique_ptr<Service>> start(DataDirectory directory, const Options& options);
    ~Service();
    Q_DISABLE_COPY_MOVE(Service)

    /// A connection for a client on the calling thread.
    [[nodiscard]] std::unique_ptr<api::Channel> connect();

private:
    class RoleSupervisor;
    explicit Service(std::unique_ptr<RoleSupervisor> supervisor);

    std::unique_ptr<RoleSupervisor> m_supervisor;
};

} // namespace meshdeck::service
