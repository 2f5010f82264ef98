#pragma once

#include "app/service/data_directory.h"
#include "models/api/channel.h"

#include <QMap>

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
};

/// The running service: the worker, store and API threads of one data directory.
class Service {
public:
    /// The directory must be locked.
    [[nodiscard]] static Result<std::unique_ptr<Service>> start(DataDirectory directory, const Options& options);
    ~Service();
    Q_DISABLE_COPY_MOVE(Service)

    /// A connection for a client on the calling thread.
    [[nodiscard]] std::unique_ptr<api::Channel> connect();

private:
    struct Stored;
    struct Parts;
    explicit Service(std::unique_ptr<Parts> parts);

    std::unique_ptr<Parts> m_parts;
};

} // namespace meshdeck::service
