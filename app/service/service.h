#pragma once

#include "app/service/files/data_directory.h"
#include "app/service/runtime/options.h"
#include "models/api/channel.h"
#include <memory>

namespace meshdeck::service {

/// The running service of one data directory. On PostgreSQL it manages the fleet while it holds the lease, and is a
/// follower otherwise. Each change between the two closes its clients' connections. So does loading the fleet again
/// after the database has refused a change.
class Service {
public:
    /// The directory must be locked.
    [[nodiscard]] static Result<std::unique_ptr<Service>> start(DataDirectory directory, const Options& options);
    ~Service();
    Q_DISABLE_COPY_MOVE(Service)

    /// A connection for a client on the calling thread.
    [[nodiscard]] std::unique_ptr<api::Channel> connect(LocalClient client = LocalClient::Operator);

private:
    class RoleSupervisor;
    explicit Service(std::unique_ptr<RoleSupervisor> supervisor);

    std::unique_ptr<RoleSupervisor> m_supervisor;
};

} // namespace meshdeck::service
