#pragma once

#include "models/base/result.h"

#include <QMap>
#include <QString>
#include <functional>

namespace meshdeck::service {

class DataDirectory;

/// Who is at the other end of a connection inside the process.
enum class LocalClient { Operator, Demo };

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

    /// If set, it is given the demo's emptied directory before the service opens that.
    std::function<Result<>(const DataDirectory&)> fillDemo;
};

} // namespace meshdeck::service
