#pragma once

#include "app/service/runtime/api_thread.h"
#include "app/service/runtime/options.h"
#include "models/protocol/csmp/keys.h"
#include "models/settings/settings.h"

namespace meshdeck::cluster {
class Membership;
}

namespace meshdeck::traffic {
class Ring;
}

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;
struct Endpoints;

/// What a service is doing at the moment: leading, or following the one that leads.
class Role {
public:
    Role() = default;
    virtual ~Role() = default;
    Q_DISABLE_COPY_MOVE(Role)

    virtual ApiThread& api() = 0;
    /// Set once it cannot go on, and has to be started again.
    [[nodiscard]] virtual std::optional<Error> breakdown() const { return std::nullopt; }

    /// The first address that could not be opened. It runs without.
    std::optional<Error> shortcoming;
    /// The addresses that were, by the name of their setting.
    std::map<QString, Endpoint> bound;

protected:
    void noteOpened(const Result<>& opened)
    {
        if (!opened && !shortcoming)
            shortcoming = opened.error();
    }
};

/// What outlasts a change of role.
struct RoleContext {
    const DataDirectory& directory;
    const Options& options;
    settings::Settings defaults;
    /// Gives a leader its subjects, which this folder does not know.
    Result<Endpoints> (*addModules)(Runtime&, CsmpEndpoint&, traffic::Ring&, const DataDirectory&,
                                    cluster::Membership*);
    QString database;                          ///< A file or a URL.
    cluster::Membership* membership = nullptr; ///< Null on SQLite.
    std::optional<Error> interruption;         ///< Why it has stopped leading, if it has led before.

    [[nodiscard]] bool listens() const { return options.role != Options::Role::Command; }
    /// The stored settings, under those that were given for this run.
    [[nodiscard]] Result<settings::Settings> settingsOver(settings::Values stored) const
    {
        stored.insert(options.overrides);
        return defaults.with(stored);
    }
};

/// Loads the fleet, calls `makeRoom`, and then opens its sockets. On PostgreSQL it writes under this epoch of the
/// lease.
Result<std::unique_ptr<Role>> startLeader(const RoleContext& context, std::int64_t epoch,
                                          const std::function<void()>& makeRoom);
std::unique_ptr<Role> startFollower(const RoleContext& context, const settings::Settings& current,
                                    const csmp::PrivateKey& key);

} // namespace meshdeck::service
