#include "app/service/access.h"

#include "app/net/socket_channel.h"

#include <QDeadlineTimer>
#include <QThread>

namespace meshdeck::service {

std::unique_ptr<api::Channel> ServiceAccess::connect() const
{
    return hosted ? hosted->connect() : std::make_unique<net::SocketChannel>(socket);
}

Result<ServiceAccess> attachOrStart(const Options& options)
{
    auto directory = DataDirectory::open(options.directory);
    if (!directory)
        return fail(directory);
    for (const QDeadlineTimer patience(45'000); !directory->tryLock(); QThread::msleep(20)) {
        if (net::Descriptor socket = net::connectLocally(directory->controlSocket())) {
            if (options.demo && !directory->isDemo())
                return fail(ErrorCode::Conflict,
                            Text::tr("%1 is in use by a service that is not the demo.").arg(directory->path()));
            return ServiceAccess{nullptr, std::move(socket)};
        }
        if (patience.hasExpired())
            return fail(ErrorCode::Conflict,
                        Text::tr("Another Meshdeck program is using %1 and does not answer. Wait for it to finish, or "
                                 "stop it.")
                            .arg(directory->path()));
    }
    auto service = Service::start(std::move(*directory), options);
    if (!service)
        return fail(service);
    return ServiceAccess{std::move(*service), net::Descriptor()};
}

} // namespace meshdeck::service
