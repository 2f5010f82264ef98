#include "app/cli/administration/administration.h"
#include "app/net/socket_channel.h"

#include <QDeadlineTimer>
#include <QThread>

#include <csignal>

namespace meshdeck::cli {
namespace {

Result<> stopService(const Invocation& invocation)
{
    auto directory = invocation.openDirectory();
    if (!directory)
        return fail(directory);
    const net::Descriptor socket = net::connectLocally(directory->controlSocket());
    if (!socket)
        return fail(ErrorCode::NotFound, Text::tr("No service is running on %1.").arg(directory->path()));
    const std::optional<int> process = net::processOf(socket);
    if (!process || kill(*process, SIGTERM) != 0)
        return fail(ErrorCode::Unavailable,
                    Text::tr("The service belongs to another user or container. Stop it there."));
    for (const QDeadlineTimer patience(60s); !directory->tryLock(); QThread::msleep(20)) {
        if (patience.hasExpired())
            return fail(ErrorCode::Unavailable, Text::tr("The service has not stopped within a minute."));
    }
    return {};
}

} // namespace

void addStopCommand(Commands& commands)
{
    commands.add(commands.program(), "stop", Text::tr("Stop the service that runs on the data directory"),
                 [](Invocation& invocation) { return stopService(invocation); });
}

} // namespace meshdeck::cli
